package vn.kiemphieu.tally;

import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.journal.MeetingState;

/** A meeting as the tally service knows it. */
public final class TallyState implements MeetingState {
    private final Meeting meeting = new Meeting();

    @Override
    public void apply(Recorded recorded) {
        meeting.apply(recorded);
    }

    public Meeting meeting() {
        return meeting;
    }
}
