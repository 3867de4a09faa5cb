package vn.kiemphieu.core.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.CommitteeMember;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;

/** The course of the meeting as a whole. */
public sealed interface MeetingEvent extends RegistrationEvent {
    /** {@code signingKey} is the installation's public key, so that every fingerprint covers it. */
    @EventType("meeting-created")
    record MeetingCreated(MeetingDetails details, String signingKey) implements MeetingEvent {}

    @EventType("meeting-changed")
    record MeetingChanged(MeetingDetails details) implements MeetingEvent {}

    /** N5, M5: the counting committee (Ban kiểm phiếu). A later appointment replaces an earlier one. */
    @EventType("committee-appointed")
    record CommitteeAppointed(
            List<CommitteeMember> members, @Nullable MatterRef matter) implements MeetingEvent {}

    /** A4: written only with quorum. */
    @EventType("meeting-started")
    record MeetingStarted(Turnout attendance) implements MeetingEvent {}

    /** The stream's last event. {@code results} holds the fingerprint of every version of every result. */
    @EventType("meeting-ended")
    record MeetingEnded(Turnout attendance, List<String> results) implements MeetingEvent {}
}
