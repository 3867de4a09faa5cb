package vn.kiemphieu.ballot;

/** Where a round or poll stands, as far as this service has heard. */
public enum BoxState {
    /** Until the cut-off. Phones may vote, and papers may not be entered. */
    VOTING,
    COUNTING,
    SEALED,
    ANNULLED
}
