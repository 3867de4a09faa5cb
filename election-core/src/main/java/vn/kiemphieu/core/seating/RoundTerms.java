package vn.kiemphieu.core.seating;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.BallotOrder;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.RuleWords;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.text.Message;

/** S8: all that is needed to print, judge and count one round. {@code reserved} is null where no seat is. */
public record RoundTerms(
        Purpose purpose,
        int seats,
        @Nullable Reserved reserved,
        List<Candidate> candidates,
        Rules rules,
        Standing standing) {

    public RoundTerms {
        if (seats < 1) {
            throw new IllegalArgumentException("seats must be at least 1");
        }
        if (reserved != null && reserved.seats() > seats) {
            throw new IllegalArgumentException("reserved seats must not exceed the seats");
        }
        if (candidates.stream().map(Candidate::id).distinct().count() < candidates.size()) {
            throw new IllegalArgumentException("candidates must have different ids");
        }
        reserved = unlessEmpty(reserved);
        candidates = BallotOrder.of(candidates);
    }

    public static RoundTerms first(int seats, @Nullable Reserved reserved, List<Candidate> candidates, Rules rules) {
        Standing standing = new Standing(candidates, List.of(), seats, unlessEmpty(reserved), 0, List.of(), 0);
        return new RoundTerms(Purpose.FIRST, seats, reserved, candidates, rules, standing);
    }

    /** B1: shares times the seats of this round, never the number of candidates. */
    public long votesFor(long shares) {
        return Math.multiplyExact(shares, seats);
    }

    public int reservedSeats() {
        return reserved == null ? 0 : reserved.seats();
    }

    public List<String> candidateIds() {
        return candidates.stream().map(Candidate::id).toList();
    }

    /** S7: only the first shortfall round follows as of right. */
    public boolean needsDecision() {
        return purpose == Purpose.SHORTFALL && standing.shortfallRounds() > 1;
    }

    /** This round as the result before it announces it. */
    public NextRound asNextRound() {
        return new NextRound(purpose, seats, reservedSeats(), candidateIds(), needsDecision());
    }

    /** S7: what is still pending if the meeting leaves this round's seats vacant, such as a second tie. */
    public @Nullable RoundTerms ifLeftVacant() {
        return standing.vacating(seats, reservedSeats()).nextTerms(rules);
    }

    /** The rules of this round in plain words. */
    public List<Message> rulesInWords() {
        return RuleWords.of(rules, seats, reserved, purpose == Purpose.TIE);
    }

    private static @Nullable Reserved unlessEmpty(@Nullable Reserved reserved) {
        return reserved == null || reserved.seats() == 0 ? null : reserved;
    }
}
