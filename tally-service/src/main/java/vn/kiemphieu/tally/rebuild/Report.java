package vn.kiemphieu.tally.rebuild;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.meeting.BoxId;

/**
 * What a rebuild found. It agrees when there is no fault, and every result agrees.
 *
 * @param events the distinct events read from Kafka
 * @param faults damage to the streams, in English, each naming its first bad event
 */
public record Report(
        boolean agrees, long events, long millis, List<StreamHead> heads, List<Result> results, List<String> faults) {

    /**
     * The three fingerprints of one version. One that is only on its way to Kafka or to the tally is null.
     *
     * @param published the one in Kafka
     * @param served the one that this tally answers with
     * @param recomputed the one that Kafka's events give
     */
    public record Result(
            BoxId box,
            int version,
            @Nullable String published,
            @Nullable String served,
            @Nullable String recomputed,
            boolean agrees) {}
}
