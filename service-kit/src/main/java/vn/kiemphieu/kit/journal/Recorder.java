package vn.kiemphieu.kit.journal;

import java.time.Instant;
import java.util.Optional;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent;

/** Adds events to this service's stream. Each is applied to the state at once, and stored when the turn ends. */
public interface Recorder {
    /** The id of the meeting. */
    String meeting();

    /** The time that this turn's events carry. */
    Instant now();

    Recorded record(Event event);

    /** For an event whose commitment is {@code LineWriter.commitment(entry)}. */
    Recorded record(BallotEvent.Marked event, Entry entry);

    /** For the tally, whose events take their time from what they answer. */
    Recorded sign(TallyEvent event, Instant time);

    /** The last event of a stream in this journal. */
    Optional<StreamHead> head(Source stream);
}
