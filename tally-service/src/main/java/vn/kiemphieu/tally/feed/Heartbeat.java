package vn.kiemphieu.tally.feed;

import java.time.Instant;
import java.util.List;

/**
 * Says that the feed is alive, and whether what it shows can be trusted to be current.
 *
 * @param disagreements the seals that could not be counted, and the published results that the log does not bear out
 */
record Heartbeat(Instant time, boolean behind, List<Cause> causes, int disagreements) {

    /** Why the data may be behind. */
    enum Cause {
        KAFKA_UNAVAILABLE,
        DATABASE_UNAVAILABLE,
        CATCHING_UP,
        MEETING_STOPPED,
        UNKNOWN_MEETING
    }
}
