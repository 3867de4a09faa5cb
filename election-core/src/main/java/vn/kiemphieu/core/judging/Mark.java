package vn.kiemphieu.core.judging;

import org.jspecify.annotations.Nullable;

/** What the paper shows beside one name. {@code written} is the text in the votes column, or null if there is none. */
public record Mark(@Nullable String written, boolean ticked, boolean struck) {
    public Mark {
        written = written == null || Written.plain(written).isEmpty() ? null : written.strip();
    }

    public static Mark of(String written) {
        return new Mark(written, false, false);
    }

    public static Mark tick() {
        return new Mark(null, true, false);
    }

    public static Mark strike() {
        return new Mark(null, false, true);
    }

    boolean showsAnything() {
        return written != null || ticked || struck;
    }
}
