package vn.kiemphieu.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone who stands. {@code shares} are those owned or represented, which break a tie under some rules (S2). */
public record Candidate(String id, String name, List<Category> categories, long shares) {
    public Candidate {
        if (shares < 0) {
            throw OutOfBounds.BELOW_LEAST.of("shares", 0);
        }
        categories = categories.stream().distinct().sorted().toList();
    }

    public boolean belongsTo(@Nullable Category category) {
        return category != null && categories.contains(category);
    }
}
