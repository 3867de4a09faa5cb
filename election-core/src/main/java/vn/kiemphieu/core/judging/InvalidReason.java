package vn.kiemphieu.core.judging;

import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Phrase;

/** Why a ballot is invalid: a defect under its own name (B2), or a fault in its marks (B3 to B10). */
public enum InvalidReason implements Phrase {
    NOT_OFFICIAL,
    NO_STAMP,
    ALTERED,
    EXTRA_WRITING,
    UNREADABLE,
    UNSIGNED,
    NO_FULL_NAME,
    DAMAGED,
    WRONG_DETAILS,
    NAME_STRUCK,
    BAD_NUMBER,
    TICK_NOT_ALLOWED,
    MIXED_METHODS,
    BLANK,
    NOT_STRUCK,
    TOO_MANY_CANDIDATES,
    OVER_VOTE;

    public static InvalidReason of(Defect defect) {
        return valueOf(defect.name());
    }
}
