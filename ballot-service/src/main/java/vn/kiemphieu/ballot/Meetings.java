package vn.kiemphieu.ballot;

import jakarta.inject.Singleton;
import vn.kiemphieu.kit.journal.JournalParts;
import vn.kiemphieu.kit.journal.MeetingJournals;

/** The ballot service's journals. */
@Singleton
public final class Meetings extends MeetingJournals<BallotState> {
    Meetings(JournalParts parts) {
        super(parts, BallotState::new);
    }
}
