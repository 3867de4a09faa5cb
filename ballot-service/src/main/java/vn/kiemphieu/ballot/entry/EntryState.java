package vn.kiemphieu.ballot.entry;

import vn.kiemphieu.ballot.BallotBox;
import vn.kiemphieu.core.box.Keyed;

/** How far one ballot has got in the counting room. */
public enum EntryState {
    OUTSTANDING,
    /** No paper so far, and a phone vote that counts unless one turns up. */
    VOTED_BY_PHONE,
    AWAITING_SECOND_ENTRY,
    DIFFERS,
    ENTERED,
    REPLACED;

    public static EntryState of(BallotBox box, String serial) {
        if (box.issue().live(serial).isEmpty()) {
            return REPLACED;
        }
        return box.contents()
                .paper(serial)
                .map(keyed -> of(box, keyed))
                .orElseGet(() -> box.contents().phoneVote(serial).isPresent() ? VOTED_BY_PHONE : OUTSTANDING);
    }

    static EntryState of(BallotBox box, Keyed keyed) {
        if (keyed.differs()) {
            return DIFFERS;
        }
        return box.issue().counting().doubleEntry() && keyed.second() == null ? AWAITING_SECOND_ENTRY : ENTERED;
    }
}
