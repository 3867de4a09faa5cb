package vn.kiemphieu.minutes.boxes;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.MinutesEvent.Cause;
import vn.kiemphieu.minutes.drafts.Minutes;

/**
 * A version of the minutes, as the API lists it.
 *
 * @param replaces the number of the version before
 * @param resultVersion 1, and one more for each recount
 */
public record VersionView(
        int version,
        @Nullable Integer replaces,
        Instant drafted,
        List<Cause> causes,
        @Nullable String reason,
        String fingerprint,
        int resultVersion) {

    static VersionView of(Minutes minutes) {
        Minutes replaced = minutes.replaced();
        return new VersionView(
                minutes.version(),
                replaced == null ? null : replaced.version(),
                minutes.drafted(),
                minutes.draft().causes(),
                minutes.draft().reason(),
                minutes.draft().result(),
                minutes.result().counted().version());
    }
}
