package vn.kiemphieu.verifier.report;

import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.core.text.Phrase;

/** The sentences of the report. */
enum Words implements Phrase {
    HOLDS,
    HOLDS_BUT_OUTDATED,
    FAILS,
    UNREADABLE,
    AT_LINE,
    AT_EVENT,
    AT_UNNUMBERED_EVENT,
    BECAUSE,
    MEETING,
    EXPORTED,
    EXPORTED_EARLY,
    KEY,
    REGISTER,
    PRESENT_AT_START,
    PRESENT_AT_EXPORT,
    ROUND,
    POLL,
    SEATS,
    ISSUED,
    VALID,
    INVALID,
    RETURNED,
    NOT_RETURNED,
    MEDIA,
    CANDIDATE,
    PERCENT_BASE,
    NEXT,
    VACANT,
    MATTER,
    PASSED,
    NOT_PASSED,
    FINGERPRINT,
    EARLIER_VERSION,
    NOT_PUBLISHED,
    WITHHELD,
    PROVED,
    PROVED_CHAINS,
    PROVED_SHARES,
    PROVED_COUNT,
    PROVED_KEY,
    MATCH_STANDS,
    MATCH_SUPERSEDED,
    MATCH_ANNULLED,
    MATCH_WHOLE_LOG,
    MATCH_NOT_FOUND,
    NOT_PROVED,
    NOT_PROVED_ORIGINAL,
    NOT_PROVED_BOX,
    NOT_PROVED_KEY,
    NOT_PROVED_PAPER,
    NOT_PROVED_PEOPLE;

    @Override
    public String key() {
        return "report." + Names.of(this);
    }
}
