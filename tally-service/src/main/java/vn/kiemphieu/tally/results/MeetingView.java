package vn.kiemphieu.tally.results;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.rules.Threshold;

/** The meeting as a display heads its screen. */
public record MeetingView(
        String company,
        String title,
        LocalDate date,
        String place,
        int convening,
        Threshold quorum,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {

    public static MeetingView of(Meeting meeting) {
        MeetingDetails details = meeting.details();
        return new MeetingView(
                details.company(),
                details.title(),
                details.date(),
                details.place(),
                details.convening(),
                details.quorum(),
                meeting.start().map(Recorded::time).orElse(null),
                meeting.end().map(Recorded::time).orElse(null));
    }
}
