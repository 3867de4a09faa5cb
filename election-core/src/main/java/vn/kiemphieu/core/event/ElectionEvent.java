package vn.kiemphieu.core.event;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.meeting.Poll;

/** What is put to the meeting: elections with their candidates, and polls. */
public sealed interface ElectionEvent extends RegistrationEvent {
    @EventType("election-created")
    record ElectionCreated(Election election) implements ElectionEvent {}

    /** The whole election as it now stands. */
    @EventType("election-changed")
    record ElectionChanged(Election election) implements ElectionEvent {}

    /** An election made by mistake, for which no round was ever opened. Its nominations go with it. */
    @EventType("election-removed")
    record ElectionRemoved(String election, String reason) implements ElectionEvent {}

    /** S7: the seats of the round pending after the result {@code basedOn} wait for the next meeting. */
    @EventType("seats-left-vacant")
    record SeatsLeftVacant(
            String election,
            String basedOn,
            int seats,
            String decision,
            @Nullable MatterRef matter) implements ElectionEvent {}

    @EventType("poll-created")
    record PollCreated(Poll poll) implements ElectionEvent {}

    @EventType("poll-changed")
    record PollChanged(Poll poll) implements ElectionEvent {}

    /** A poll that was never opened. */
    @EventType("poll-removed")
    record PollRemoved(String poll, String reason) implements ElectionEvent {}
}
