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

    /** B4: whether two keyings say the same, as {@code 6.000} and {@code 6000} do. */
    public boolean readsLike(Mark other) {
        if (ticked != other.ticked || struck != other.struck) {
            return false;
        } else if (written == null || other.written == null) {
            return written == null && other.written == null;
        }
        Written mine = Written.read(written);
        Written theirs = Written.read(other.written);
        return switch (mine.kind()) {
            case WHOLE, PERCENTAGE, CROSS ->
                mine.kind() == theirs.kind() && mine.value().compareTo(theirs.value()) == 0;
            case BAD_NUMBER, OTHER_TEXT -> Written.plain(written).equals(Written.plain(other.written));
        };
    }

    boolean showsAnything() {
        return written != null || ticked || struck;
    }
}
