package vn.kiemphieu.tally.feed;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.tally.TallyState;
import vn.kiemphieu.tally.results.Announcement;
import vn.kiemphieu.tally.results.BoxView;
import vn.kiemphieu.tally.results.MeetingView;

/**
 * All that the feed says of a meeting at one moment. Every role may see all of it, so it holds no total that has not
 * been announced.
 *
 * @param parts the meeting, its attendance and each box, by name; a subscriber is sent those that have changed
 * @param results the announced results, by their event's number in the minutes' stream
 */
record Picture(long milestones, Map<String, Frame> parts, NavigableMap<Long, Frame> results, int disagreements) {

    static Picture of(TallyState state, ObjectMapper json, @Nullable Picture before) {
        Map<String, Frame> parts = new LinkedHashMap<>();
        Meeting meeting = state.meeting();
        if (meeting.exists()) {
            parts.put("meeting", Frame.of(json, "meeting", MeetingView.of(meeting)));
            parts.put("attendance", Frame.of(json, "attendance", meeting.turnout()));
        }
        BoxView.all(state).forEach(box -> parts.put(box.box().path(), Frame.of(json, "box", box)));
        NavigableMap<Long, Frame> results = before == null ? new TreeMap<>() : new TreeMap<>(before.results());
        for (Announcement announced : Announcement.all(state)) {
            results.computeIfAbsent(announced.seq(), seq -> Frame.of(json, "result", announced.result()));
        }
        return new Picture(
                state.milestones(),
                parts,
                results,
                state.counts().disagreements().size());
    }

    boolean knowsTheMeeting() {
        return parts.containsKey("meeting");
    }
}
