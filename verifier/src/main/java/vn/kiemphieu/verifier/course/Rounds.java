package vn.kiemphieu.verifier.course;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.core.count.NextTerms;
import vn.kiemphieu.core.event.ElectionEvent.SeatsLeftVacant;
import vn.kiemphieu.core.event.TallyEvent.RoundCounted;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.verifier.boxes.AuditedBox;
import vn.kiemphieu.verifier.boxes.Recount;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;

/** S5 to S8: each round of one election has the terms that the election, or the result before it, calls for. */
final class Rounds {
    private record Held(AuditedBox box, RoundTerms terms) {}

    private final List<Held> held = new ArrayList<>();
    private final Map<String, Integer> timesLeftVacant = new HashMap<>();
    private Election election;

    Rounds(Election election) {
        this.election = election;
    }

    void change(Election changed) {
        election = changed;
    }

    void open(RoundOpened round, AuditedBox box) {
        Fields.same("box", round.box(), new BoxId.OfRound(election.id(), held.size() + 1));
        Fields.same("body", round.body(), election.body());
        boolean first = last().isEmpty();
        if (first) {
            Fields.same("basedOn", round.basedOn(), null);
        }
        RoundTerms due = first ? election.firstRound() : pendingAfter(requireNonNullElse(round.basedOn(), ""));
        Fields.same("terms", round.terms(), due);
        Fault.DECISION_MISSING.unless(!due.needsDecision()
                || round.matter() != null
                || (round.decision() != null && !round.decision().isBlank()));
        held.add(new Held(box, due));
    }

    void leaveVacant(SeatsLeftVacant decision) {
        Fields.same("seats", decision.seats(), pendingAfter(decision.basedOn()).seats());
        Fault.DECISION_MISSING.unless(
                decision.matter() != null || !decision.decision().isBlank());
        timesLeftVacant.merge(decision.basedOn(), 1, Integer::sum);
    }

    /** A round that a later one rests on can be neither recounted nor annulled. */
    void requireLatest(BoxId box) {
        Fault.LATER_ROUND_OPENED.unless(
                last().filter(round -> round.box().id().equals(box)).isPresent(), box.path());
    }

    void requireNothingPending() {
        last().ifPresent(round -> Fault.UNFINISHED.unless(
                round.box().standing().flatMap(result -> pending(round, result)).isEmpty(), election.id()));
    }

    private RoundTerms pendingAfter(String fingerprint) {
        return last().flatMap(round -> pending(round, round.box().standing(fingerprint)))
                .orElseThrow(Fault.NOTHING_PENDING::breach);
    }

    private Optional<RoundTerms> pending(Held round, Recount result) {
        Optional<RoundTerms> next =
                Optional.ofNullable(NextTerms.after(round.terms(), ((RoundCounted) result.counted()).result()));
        for (int i = timesLeftVacant.getOrDefault(result.fingerprint(), 0); i > 0; i--) {
            next = next.map(RoundTerms::ifLeftVacant);
        }
        return next;
    }

    private Optional<Held> last() {
        return held.stream().filter(round -> !round.box().isAnnulled()).reduce((earlier, later) -> later);
    }
}
