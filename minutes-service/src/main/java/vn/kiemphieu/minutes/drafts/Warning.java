package vn.kiemphieu.minutes.drafts;

import vn.kiemphieu.core.text.Phrase;

/** What the chair should know before announcing. A warning never refuses anything. */
public enum Warning implements Phrase {
    NO_COMMITTEE,
    NO_REGULATION,
    BOX_NOT_INSPECTED,
    UNUSED_BALLOTS_NOT_SEALED,
    BALLOTS_NOT_HANDED_OVER,
    COMPLAINT_OPEN,
    BOARD_MAKE_UP,
    CORRECTION_AVAILABLE
}
