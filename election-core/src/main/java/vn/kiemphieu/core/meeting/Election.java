package vn.kiemphieu.core.meeting;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.nomination.NominationRules;
import vn.kiemphieu.core.nomination.SittingMembers;
import vn.kiemphieu.core.rules.BallotOrder;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;

/**
 * An election before its first round.
 *
 * @param candidates in ballot order (N6)
 * @param sitting the members who stay on the body (S10)
 */
public record Election(
        String id,
        String title,
        Body body,
        int seats,
        @Nullable Reserved reserved,
        Rules rules,
        NominationRules nomination,
        @Nullable Instant nominationDeadline,
        SittingMembers sitting,
        List<Candidate> candidates) {

    public RoundTerms firstRound() {
        return RoundTerms.first(seats, reserved, candidates, rules);
    }

    public Election withCandidates(List<Candidate> changed) {
        return new Election(
                id,
                title,
                body,
                seats,
                reserved,
                rules,
                nomination,
                nominationDeadline,
                sitting,
                BallotOrder.of(changed));
    }
}
