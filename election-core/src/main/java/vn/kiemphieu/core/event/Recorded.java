package vn.kiemphieu.core.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;

/**
 * An event as the log holds it.
 *
 * @param seq its gapless number in its stream, from 1; 0 for the tally's events
 * @param actor the account that caused it; null where a service acted on another's event or on a phone's request
 * @param previous the hash of the event before it in its stream; null for the first, and for the tally's
 * @param entry the marks that the event commits to; null where it has none, or they are withheld
 * @param signature the installation's signature of the hash, on the tally's events
 */
public record Recorded(
        String meeting,
        long seq,
        Instant time,
        @Nullable String actor,
        @Nullable String previous,
        Event event,
        String hash,
        @Nullable Entry entry,
        @Nullable String signature) {

    public Source stream() {
        return Source.of(event);
    }
}
