package vn.kiemphieu.core.nomination;

/** N3: why a nomination was refused. */
public enum Ground {
    LATE,
    TOO_FEW_SHARES,
    OVER_QUOTA,
    /** The organiser's decision, with a reason in words. */
    DECIDED
}
