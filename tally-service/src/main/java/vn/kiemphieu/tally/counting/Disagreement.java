package vn.kiemphieu.tally.counting;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.BoxId;

/**
 * A published event that the log does not bear out, or a seal that cannot be counted. It holds no totals.
 *
 * @param box null for the log-closed event
 * @param published the fingerprint on record, if any
 * @param recomputed the fingerprint that the log gives, if it gives any
 */
public record Disagreement(
        @Nullable BoxId box,
        int version,
        @Nullable String published,
        @Nullable String recomputed,
        String cause) {

    public String describe() {
        return (box == null ? "log-closed" : box.path() + ", version " + version) + ": " + cause;
    }
}
