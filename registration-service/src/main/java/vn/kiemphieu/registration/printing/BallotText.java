package vn.kiemphieu.registration.printing;

import vn.kiemphieu.core.text.Phrase;

/** The words on ballots, spares and voting cards. */
enum BallotText implements Phrase {
    BALLOT,
    VOTING_CARD,
    ROUND,
    STAMP,
    SAMPLE,
    ATTENDEE,
    CODE,
    SHARES,
    VOTES,
    POLL_VOTES,
    SERIAL,
    SEATS,
    SEATS_RESERVED,
    CATEGORIES,
    CANDIDATE_SHARES,
    NUMBER,
    CANDIDATE,
    EVEN_SPLIT,
    VOTES_GIVEN,
    HOW_TO_MARK,
    SPARE,
    KEEP_SPARE,
    CANDIDATE_ON_LINE,
    SEE_LINE_UP,
    SPARE_VOTES,
    LINE_UP,
    LINE,
    USE_SPARE,
    LINE_IS_NAME,
    MATTER,
    ALL_EXCLUDED,
    SOME_EXCLUDED,
    HAS_EXCLUSIONS
}
