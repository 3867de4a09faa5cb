package vn.kiemphieu.tally;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import vn.kiemphieu.core.meeting.Turnout;

/** Attendance over time: the last figures of each second in which they changed. */
public final class Turnouts {
    /** The attendance from this moment until the next point. */
    public record Point(Instant time, @JsonUnwrapped Turnout turnout) {}

    private final List<Point> points = new ArrayList<>();

    void note(Instant time, Turnout turnout) {
        Point last = points.isEmpty() ? null : points.get(points.size() - 1);
        if (last == null ? turnout.attendees() == 0 : last.turnout().equals(turnout)) {
            return;
        }
        if (last != null && last.time().getEpochSecond() >= time.getEpochSecond()) {
            // A clock that was set back must not make the chart run backwards.
            points.set(points.size() - 1, new Point(time.isAfter(last.time()) ? time : last.time(), turnout));
        } else {
            points.add(new Point(time, turnout));
        }
    }

    /** At most {@code most} points, two or more, spread evenly over the changes. The first and the last are kept. */
    public List<Point> sample(int most) {
        if (points.size() <= most) {
            return List.copyOf(points);
        }
        return LongStream.range(0, most)
                .mapToObj(i -> points.get((int) (i * (points.size() - 1) / (most - 1))))
                .toList();
    }
}
