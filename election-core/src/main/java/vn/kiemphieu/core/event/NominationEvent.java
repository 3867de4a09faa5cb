package vn.kiemphieu.core.event;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.nomination.Ground;
import vn.kiemphieu.core.nomination.Group;
import vn.kiemphieu.core.nomination.Nominee;

/** N1 to N4: who put each candidate forward. The list itself changes only with the election-changed that follows. */
public sealed interface NominationEvent extends RegistrationEvent {
    String election();

    /** The whole group as it now stands, new or changed. */
    @EventType("nominating-group-set")
    record NominatingGroupSet(String election, Group group) implements NominationEvent {}

    @EventType("nominating-group-dissolved")
    record NominatingGroupDissolved(String election, String group, String reason) implements NominationEvent {}

    /**
     * @param group null where the sitting body adds the candidate (N4)
     * @param received when the nomination reached the company, which the deadline is held against
     */
    @EventType("nomination-received")
    record NominationReceived(
            String election, Nominee nominee, @Nullable String group, Instant received) implements NominationEvent {}

    @EventType("nominee-corrected")
    record NomineeCorrected(String election, Nominee nominee, String reason) implements NominationEvent {}

    /** N3: the documents and conditions newly confirmed, and those whose confirmation is taken back. */
    @EventType("checklist-marked")
    record ChecklistMarked(String election, String candidate, List<String> confirmed, List<String> cleared)
            implements NominationEvent {}

    /** {@code disclosure} says how an addition by the sitting body was made known (N4). */
    @EventType("candidate-listed")
    record CandidateListed(
            String election, String candidate, @Nullable String disclosure) implements NominationEvent {}

    /** {@code reason} is the organiser's own words, where the ground is their decision. */
    @EventType("nomination-refused")
    record NominationRefused(
            String election,
            String candidate,
            Ground ground,
            @Nullable String reason) implements NominationEvent {}

    /** Also for a candidate who came with the election, and so has no nomination. */
    @EventType("candidate-withdrawn")
    record CandidateWithdrawn(String election, String candidate, String reason) implements NominationEvent {}

    /** N4: the meeting approved the method by which the sitting body adds candidates. */
    @EventType("top-up-approved")
    record TopUpApproved(
            String election, String decision, @Nullable MatterRef matter) implements NominationEvent {}
}
