package vn.kiemphieu.core.meeting;

/** M4: who decided. */
public enum Decider {
    CHAIR,
    MEETING
}
