package vn.kiemphieu.verifier.report;

import vn.kiemphieu.core.text.Phrase;

/** Why a log does not hold. A constant's name is the {@code code} in the report, and never changes. */
public enum Fault implements Phrase {
    // The file cannot be judged at all.
    NO_SUCH_FILE,
    CANNOT_READ,
    NOT_A_LOG,
    KEYS_REORDERED,
    NEWER_RELEASE,
    OUT_OF_MEMORY,
    BAD_FINGERPRINT,
    BAD_KEY,

    // Lines and chains.
    MALFORMED_LINE,
    LINE_TOO_LONG,
    EVENT_CHANGED,
    ENTRY_CHANGED,
    NO_BEGINNING,
    OTHER_MEETING,
    EVENT_MISSING,
    EVENT_REPEATED,
    CHAIN_BROKEN,
    AFTER_THE_END,
    BAD_SIGNATURE,
    TAIL_CUT,
    WRONG_HEADS,
    LINES_REORDERED,
    WRONG_CITATION,
    UNKNOWN_REFERENCE,
    DEFINED_TWICE,
    WRONG_FIGURE,
    IMPOSSIBLE_FIGURES,

    // Register and attendance.
    REGISTER_IN_USE,
    REPRESENTED_TWICE,
    LETTER_NOT_HELD,
    WRONG_PRESENCE,
    NO_QUORUM,

    // Rounds, polls and their ballots.
    NOT_STARTED,
    REMOVED_AFTER_OPENING,
    NOTHING_PENDING,
    DECISION_MISSING,
    MATTER_NOT_PASSED,
    RESULT_NOT_STANDING,
    LATER_ROUND_OPENED,
    VOTING_NOT_OPEN,
    BALLOT_NOT_BACKED,
    SHARES_ON_TWO_BALLOTS,
    BALLOT_OWED,
    BALLOT_NOT_LIVE,
    UNFINISHED,

    // Entries and seals.
    BOX_NOT_OPEN,
    PHONE_VOTING_OFF,
    AFTER_CUT_OFF,
    INVALID_PHONE_VOTE,
    ENTERED_TWICE,
    NOT_ENTERED,
    CANNOT_BE_JUDGED,
    DOUBLE_ENTRY_BROKEN,
    ONE_TELLER,
    MARKS_WITHHELD,
    WRONG_STRAY,
    NO_RECOUNT_ORDER,
    WRONG_RESULT,

    // Against the signed paper.
    OTHER_KEY,
    FINGERPRINT_NOT_FOUND;

    /** Whether this says nothing about the meeting, because the check could not be made. */
    public boolean leavesUnjudged() {
        return compareTo(BAD_KEY) <= 0;
    }

    public Breach breach(Object... arguments) {
        return new Breach(this, with(arguments), null);
    }

    public void unless(boolean holds, Object... arguments) {
        if (!holds) {
            throw breach(arguments);
        }
    }
}
