package vn.kiemphieu.minutes;

import jakarta.inject.Singleton;
import vn.kiemphieu.kit.journal.JournalParts;
import vn.kiemphieu.kit.journal.MeetingJournals;

/** The minutes service's journals. */
@Singleton
public final class Meetings extends MeetingJournals<MinutesState> {
    Meetings(JournalParts parts) {
        super(parts, MinutesState::new);
    }
}
