package vn.kiemphieu.tally;

import jakarta.inject.Singleton;
import vn.kiemphieu.kit.journal.JournalParts;
import vn.kiemphieu.kit.journal.MeetingJournals;

/** The tally service's journals. */
@Singleton
public final class Meetings extends MeetingJournals<TallyState> {
    Meetings(JournalParts parts) {
        super(parts, TallyState::new);
    }
}
