package vn.kiemphieu.tally.history;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.kit.journal.EventStore;
import vn.kiemphieu.tally.StoredLines;
import vn.kiemphieu.tally.TallyState;
import vn.kiemphieu.tally.results.BoxView;
import vn.kiemphieu.tally.results.MeetingView;
import vn.kiemphieu.tally.results.PublicResult;

/** The meeting as it stood at a moment. {@code present} is a page of the attendees who were in the hall. */
public record Moment(
        Instant at,
        @Nullable MeetingView meeting,
        @Nullable Turnout attendance,
        Page<Present> present,
        List<BoxView> boxes,
        List<PublicResult> results) {

    public record Present(String code, String name, long shares, List<Holding> holdings, Stamp checkedIn) {}

    /** Folds each stream up to its first event after the moment, in a state of its own. */
    static Moment replay(EventStore store, String id, Instant at, Page.Window window) {
        TallyState state = new TallyState();
        Set<Source> past = EnumSet.noneOf(Source.class);
        store.read(id, 0, line -> {
            if (line.time().isAfter(at) && line.stream().chained()) {
                past.add(line.stream());
            } else if (!line.time().isAfter(at) && !past.contains(line.stream())) {
                state.apply(StoredLines.read(line.bytes()).recorded());
            }
        });
        Meeting meeting = state.meeting();
        List<Attendee> present = meeting.attendance().attendees().stream()
                .filter(attendee -> attendee.isPresent() && !attendee.holdings().isEmpty())
                .toList();
        return new Moment(
                at,
                meeting.exists() ? MeetingView.of(meeting) : null,
                meeting.exists() ? meeting.turnout() : null,
                window.cut(
                        present,
                        who -> new Present(who.code(), who.name(), who.shares(), who.holdings(), who.checkedIn())),
                BoxView.all(state),
                meeting.boxes().stream()
                        .flatMap(box -> state.results().versions(box.id()).stream()
                                .map(result -> PublicResult.of(state, box, result)))
                        .toList());
    }
}
