package vn.kiemphieu.tally;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.event.AttendanceEvent;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent;
import vn.kiemphieu.core.event.MinutesEvent.ResultAnnounced;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.journal.MeetingState;
import vn.kiemphieu.kit.journal.Recorder;
import vn.kiemphieu.tally.counting.Counts;
import vn.kiemphieu.tally.order.Citations;

/** A meeting as the tally service knows it: all four streams, and the counts that follow from them. */
public final class TallyState implements MeetingState {
    private final Meeting meeting = new Meeting();
    private final Results results = new Results();
    private final Counts counts = new Counts(meeting, results);
    private final Citations citations = new Citations();
    private final Turnouts turnouts = new Turnouts();
    private final List<Recorded> announcements = new ArrayList<>();
    private final Map<Source, StreamHead> heads = new EnumMap<>(Source.class);
    private long milestones;

    @Override
    public void apply(Recorded recorded) {
        meeting.apply(recorded);
        results.apply(recorded);
        counts.apply(recorded);
        citations.apply(recorded);
        if (recorded.stream().chained()) {
            heads.put(recorded.stream(), new StreamHead(recorded.stream(), recorded.seq(), recorded.hash()));
        }
        Event event = recorded.event();
        if (event instanceof AttendanceEvent || event instanceof RegisterEvent || event instanceof MeetingEvent) {
            turnouts.note(recorded.time(), meeting.turnout());
        } else if (event instanceof ResultAnnounced) {
            announcements.add(recorded);
        }
        if (!event.comesInBursts()) {
            milestones++;
        }
    }

    @Override
    public void react(Recorder recorder) {
        counts.publish(recorder);
    }

    public Meeting meeting() {
        return meeting;
    }

    public Results results() {
        return results;
    }

    public Counts counts() {
        return counts;
    }

    public Citations citations() {
        return citations;
    }

    public Turnouts turnouts() {
        return turnouts;
    }

    /** The result-announced events, in the order of their stream. */
    public List<Recorded> announcements() {
        return List.copyOf(announcements);
    }

    /** The last event of each chained stream that has any. */
    public List<StreamHead> heads() {
        return List.copyOf(heads.values());
    }

    /** Grows with every event but those that come in bursts, such as check-ins and entries. */
    public long milestones() {
        return milestones;
    }
}
