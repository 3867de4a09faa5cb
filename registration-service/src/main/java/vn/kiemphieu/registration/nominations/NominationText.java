package vn.kiemphieu.registration.nominations;

import vn.kiemphieu.core.text.Phrase;

/** Sentences about the state of a nomination. */
enum NominationText implements Phrase {
    GROUND_LATE,
    GROUND_TOO_FEW_SHARES,
    GROUND_OVER_QUOTA,
    READY_NOT_LISTED,
    LISTED_BUT_INCOMPLETE,
    GROUP_PAST_QUOTA
}
