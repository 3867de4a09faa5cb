package vn.kiemphieu.verifier.report;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.text.Phrase;

/**
 * A meeting as recounted from its log.
 *
 * @param keyHash the SHA-256 of the installation's public key
 * @param closed the hash of the log-closed event, once the meeting has ended
 */
public record Summary(
        String id,
        MeetingDetails details,
        String keyHash,
        Instant exported,
        @Nullable String closed,
        long holders,
        @Nullable Turnout attendanceAtStart,
        Turnout attendance,
        List<BoxSummary> boxes) {

    /** How far a round or poll had got when the log was exported. */
    public enum Stage implements Phrase {
        VOTING,
        COUNTING,
        SEALED,
        ANNOUNCED,
        ANNULLED
    }

    /** @param versions one for each seal, oldest first */
    public record BoxSummary(BoxId box, String title, Stage stage, boolean marksWithheld, List<Version> versions) {}

    /** The count of one seal. It is not {@code published} where the export came before the tally's result. */
    public record Version(
            String fingerprint, Report.Standing standing, boolean published, TallyEvent.Counted counted) {}
}
