package vn.kiemphieu.core.count;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.Elected;
import vn.kiemphieu.core.seating.NextRound;
import vn.kiemphieu.core.seating.Status;

/**
 * The count of one round.
 *
 * @param candidates by votes, highest first
 * @param invalidReasons a ballot with several reasons is counted under each
 * @param elected everyone elected so far, in this round and those before it
 * @param vacantSeats seats that no further round will fill
 */
public record RoundResult(
        int seats,
        Totals issued,
        Totals valid,
        Totals invalid,
        Totals notReturned,
        long unusedVotes,
        Base percentBase,
        List<CandidateResult> candidates,
        @Nullable NextRound next,
        List<ReasonCount> invalidReasons,
        List<Elected> elected,
        int vacantSeats) {

    /** M2: the shares of which each candidate's votes are a percentage. */
    public record Base(Rules.PercentBase kind, long shares) {}

    public record CandidateResult(
            String id, String name, long votes, String percent, Status status, boolean reservedSeat) {}

    public record ReasonCount(InvalidReason reason, long ballots, long shares) {}

    public RoundResult {
        candidates = List.copyOf(candidates);
        invalidReasons = List.copyOf(invalidReasons);
        elected = List.copyOf(elected);
    }

    /** The ballots that came back, valid or not. */
    public Totals returned() {
        return valid.plus(invalid);
    }

    /** S9: every ballot issued and every valid vote is accounted for. */
    public boolean balances() {
        long given = candidates.stream().mapToLong(CandidateResult::votes).reduce(0, Math::addExact);
        return issued.equals(returned().plus(notReturned))
                && unusedVotes >= 0
                && valid.votes() == Math.addExact(given, unusedVotes);
    }
}
