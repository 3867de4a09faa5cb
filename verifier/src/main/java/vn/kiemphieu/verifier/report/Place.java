package vn.kiemphieu.verifier.report;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.log.EventTypes;

/** A line of the file, and as much as can be told of its event. The tally's events have no {@code seq}. */
public record Place(
        long line,
        @Nullable String stream,
        @Nullable Long seq,
        @Nullable String type) {
    public static Place of(long line, Recorded recorded) {
        return new Place(
                line,
                Names.of(recorded.stream()),
                recorded.seq() == 0 ? null : recorded.seq(),
                EventTypes.of(recorded.event()).value());
    }
}
