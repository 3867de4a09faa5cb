package vn.kiemphieu.core.event;

import vn.kiemphieu.core.meeting.BoxId;

/** What the minutes service records. */
public sealed interface MinutesEvent extends Event {
    /** {@code result} is the fingerprint of the result that was read out. */
    @EventType("result-announced")
    record ResultAnnounced(BoxId box, String result) implements MinutesEvent, AboutBox {}

    /** The stream's last event. {@code end} is the hash of the meeting-ended event. */
    @EventType("minutes-closed")
    record MinutesClosed(String end) implements MinutesEvent {}
}
