package vn.kiemphieu.core.box;

import org.jspecify.annotations.Nullable;

/** B11: a paper in the box that is no live ballot. It is listed apart and gives no votes. */
public record Stray(
        String id,
        Kind kind,
        @Nullable String serial,
        @Nullable String note) {
    /** Why the paper is a stray. */
    public enum Kind {
        REPLACED,
        UNKNOWN,
        COPY
    }
}
