package vn.kiemphieu.registration.meetings;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.MeetingEvent.CommitteeAppointed;
import vn.kiemphieu.core.meeting.CommitteeMember;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.core.meeting.Turnout;

/** A meeting as the API shows it. {@code register} is null until one is imported. */
public record MeetingView(
        String id,
        @JsonUnwrapped MeetingDetails details,
        @Nullable Size register,
        Turnout attendance,
        List<CommitteeMember> committee,
        @Nullable MatterRef committeeMatter,
        @Nullable Stamp started,
        @Nullable Stamp ended) {

    /** The register in figures. */
    public record Size(long holders, long shares) {}

    static MeetingView of(String id, Meeting meeting) {
        return new MeetingView(
                id,
                meeting.details(),
                meeting.register()
                        .imported()
                        .map(imported -> new Size(imported.holders(), imported.shares()))
                        .orElse(null),
                meeting.turnout(),
                meeting.committee().map(CommitteeAppointed::members).orElse(List.of()),
                meeting.committee().map(CommitteeAppointed::matter).orElse(null),
                meeting.start().map(Stamp::of).orElse(null),
                meeting.end().map(Stamp::of).orElse(null));
    }
}
