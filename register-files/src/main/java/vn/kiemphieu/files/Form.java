package vn.kiemphieu.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of list, and what each needs. */
enum Form {
    REGISTER(Field.NAME, List.of(List.of(Field.NAME), List.of(Field.SHARES))),
    PROXIES(
            Field.PROXY_NAME,
            List.of(
                    List.of(Field.CODE, Field.ID_NUMBER),
                    List.of(Field.PROXY_NAME),
                    List.of(Field.PROXY_ID_NUMBER, Field.PROXY_CODE)));

    private final Field name;
    private final List<List<Field>> needs;

    Form(Field name, List<List<Field>> needs) {
        this.name = name;
        this.needs = needs;
    }

    /** The name that every entry has. */
    Field nameField() {
        return name;
    }

    /** One field of each of these groups must be there. */
    List<List<Field>> needs() {
        return needs;
    }

    @Nullable
    Meaning meaning(String heading, boolean afterProxyName) {
        if (heading.length() > 160 || heading.indexOf('@') >= 0 || !Words.isText(heading)) {
            return null;
        }
        String words = Words.of(heading);
        return this == REGISTER ? Vocabulary.inRegister(words) : Vocabulary.inProxyList(words, afterProxyName);
    }

    boolean isHeading(String text) {
        return meaning(text, false) != null;
    }
}
