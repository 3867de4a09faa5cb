package vn.kiemphieu.core.meeting;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import vn.kiemphieu.core.event.Recorded;

/** When something was recorded, and by which account. */
public record Stamp(Instant time, String account) {
    public static Stamp of(Recorded recorded) {
        return new Stamp(recorded.time(), requireNonNullElse(recorded.actor(), ""));
    }
}
