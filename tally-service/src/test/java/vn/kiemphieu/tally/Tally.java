package vn.kiemphieu.tally;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.BallotEvent.Marked;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.kit.journal.Recorder;
import vn.kiemphieu.log.LineWriter;

/** A tally's state that reacts to each event as it arrives, and the lines that it signed. */
final class Tally implements Recorder {
    final TallyState state = new TallyState();
    final List<Recorded> signed = new ArrayList<>();

    static Tally of(SampleLog log) {
        return new Tally().take(log.interleaved(0));
    }

    Tally take(List<Recorded> events) {
        for (Recorded event : events) {
            state.apply(event);
            state.react(this);
        }
        return this;
    }

    List<String> fingerprints() {
        return signed.stream().map(Recorded::hash).toList();
    }

    @Override
    public Recorded sign(TallyEvent event, Instant time) {
        Recorded recorded =
                LineWriter.signed(meeting(), time, event, SampleLog.KEY).recorded();
        signed.add(recorded);
        state.apply(recorded);
        return recorded;
    }

    @Override
    public String meeting() {
        return SampleLog.ID;
    }

    @Override
    public Instant now() {
        throw new AssertionError("the tally reads no clock");
    }

    @Override
    public Recorded record(Event event) {
        throw new AssertionError("the tally holds no original fact");
    }

    @Override
    public Recorded record(Marked event, Entry entry) {
        return record(event);
    }

    @Override
    public Optional<StreamHead> head(Source stream) {
        return state.heads().stream().filter(head -> head.stream() == stream).findFirst();
    }
}
