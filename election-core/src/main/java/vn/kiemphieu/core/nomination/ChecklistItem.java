package vn.kiemphieu.core.nomination;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.text.Language;

/**
 * N3: a document of the dossier or a condition of eligibility. It carries its own words, so that an organiser can edit
 * them and the log keeps them as they stood.
 *
 * @param onlyFor the category of candidates of whom alone it is asked
 * @param groupsOnly asked only where several holders nominate together
 */
public record ChecklistItem(
        String id, String vi, @Nullable String en, @Nullable Category onlyFor, boolean groupsOnly) {
    public String in(Language language) {
        return language == Language.EN && en != null ? en : vi;
    }

    public boolean appliesTo(List<Category> categories, boolean byGroup) {
        return (onlyFor == null || categories.contains(onlyFor)) && (byGroup || !groupsOnly);
    }
}
