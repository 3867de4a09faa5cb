package vn.kiemphieu.verifier.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.text.Message;

/**
 * What a verification found.
 *
 * @param events the events that held
 * @param meeting null unless the log itself holds, since the figures of a broken one mean nothing
 */
public record Report(
        Outcome outcome,
        @Nullable Finding failure,
        long events,
        @Nullable Summary meeting,
        List<Match> fingerprints,
        boolean keyConfirmed) {

    /** The verdict on the file. */
    public enum Outcome {
        HOLDS(0),
        FAILS(1),
        UNREADABLE(2);

        private final int exitStatus;

        Outcome(int exitStatus) {
            this.exitStatus = exitStatus;
        }

        public int exitStatus() {
            return exitStatus;
        }
    }

    /** The first thing that does not hold. It is {@code at} no line where it concerns the file as a whole. */
    public record Finding(
            Fault code, Message cause, @Nullable Place at) {}

    /** What a fingerprint that the auditor gave is the fingerprint of. */
    public record Match(
            String fingerprint,
            Standing standing,
            @Nullable BoxId box,
            @Nullable Integer version) {}

    /** What has become of the result that has a fingerprint. */
    public enum Standing {
        STANDS,
        /** M3: a recount was ordered after it. */
        SUPERSEDED,
        ANNULLED,
        /** It is the hash of the log-closed event, which covers every stream to its end. */
        WHOLE_LOG,
        NOT_FOUND
    }

    public static Report stoppedBy(Breach breach, long events) {
        Finding finding = breach.finding();
        return new Report(
                finding.code().leavesUnjudged() ? Outcome.UNREADABLE : Outcome.FAILS,
                finding,
                events,
                null,
                List.of(),
                false);
    }
}
