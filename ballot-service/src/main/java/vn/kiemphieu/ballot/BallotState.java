package vn.kiemphieu.ballot;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.event.AboutBox;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.BallotEvent.BoxReopened;
import vn.kiemphieu.core.event.BallotEvent.CountingEnded;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.VotingEvent;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.kit.journal.MeetingState;
import vn.kiemphieu.kit.journal.Recorder;

/** A meeting as the ballot service knows it. */
public final class BallotState implements MeetingState {
    private final Meeting meeting = new Meeting();
    private final Map<BoxId, BallotBox> boxes = new HashMap<>();
    private boolean ended;

    @Override
    public void apply(Recorded recorded) {
        meeting.apply(recorded);
        Event event = recorded.event();
        if (event instanceof CountingEnded) {
            ended = true;
        } else if (event instanceof VotingEvent voting) {
            boxes.computeIfAbsent(
                    voting.box(), id -> new BallotBox(meeting, meeting.box(id).orElseThrow()));
        } else if (event instanceof BallotEvent && event instanceof AboutBox about) {
            box(about.box()).orElseThrow().apply(recorded);
        }
    }

    /** The cut-off is stored with the close that calls for it, so no vote can come between the two. */
    @Override
    public void react(Recorder recorder) {
        if (ended) {
            return;
        }
        for (BallotBox box : boxes()) {
            BoxContents contents = box.contents();
            if (contents.cutOff().isEmpty()) {
                box.issue().close().ifPresent(close -> recorder.record(new VotingCutOff(box.id(), close.hash())));
            }
            int seals = contents.seals().size();
            if (contents.isSealed() && seals < box.issue().versionDue()) {
                recorder.record(new BoxReopened(
                        box.id(), box.issue().recountOrders().get(seals - 1).hash()));
            }
        }
        meeting.end().ifPresent(end -> recorder.record(new CountingEnded(end.hash())));
    }

    public Meeting meeting() {
        return meeting;
    }

    /** In order of opening. */
    public List<BallotBox> boxes() {
        return meeting.boxes().stream()
                .map(box -> requireNonNull(boxes.get(box.id())))
                .toList();
    }

    public Optional<BallotBox> box(BoxId id) {
        return Optional.ofNullable(boxes.get(id));
    }

    /** The box for which a serial, as typed, was issued. */
    public BallotBox boxOf(String typed) {
        String serial = Serial.normalise(typed);
        return meeting.boxOf(serial).flatMap(box -> box(box.id())).orElseThrow(() -> BoxRefusal.unknown(serial));
    }
}
