package vn.kiemphieu.registration;

import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.event.MinutesEvent.MinutesClosed;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.journal.MeetingState;

/** A meeting as registration knows it: its own stream, and the results and announcements that came back. */
public final class RegistrationState implements MeetingState {
    private final Meeting meeting = new Meeting();
    private final Results results = new Results();
    private boolean minutesClosed;

    @Override
    public void apply(Recorded recorded) {
        meeting.apply(recorded);
        results.apply(recorded);
        minutesClosed |= recorded.event() instanceof MinutesClosed;
    }

    public Meeting meeting() {
        return meeting;
    }

    public Results results() {
        return results;
    }

    public boolean minutesClosed() {
        return minutesClosed;
    }
}
