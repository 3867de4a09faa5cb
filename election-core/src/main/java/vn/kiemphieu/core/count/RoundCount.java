package vn.kiemphieu.core.count;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.rules.Percent;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.Placing;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.seating.Seating;

/** Counts one round. Add each live ballot once, in any order. For one thread at a time. */
public final class RoundCount {
    private final RoundTerms terms;
    private final Map<String, Long> votes = new HashMap<>();
    private final Map<InvalidReason, Totals> byReason = new EnumMap<>(InvalidReason.class);
    private Totals issued = Totals.NONE;
    private Totals valid = Totals.NONE;
    private Totals invalid = Totals.NONE;
    private Totals notReturned = Totals.NONE;
    private long unusedVotes;

    public RoundCount(RoundTerms terms) {
        this.terms = terms;
        terms.candidateIds().forEach(id -> votes.put(id, 0L));
    }

    /** Refuses, and adds nothing of, a verdict that no ballot of these shares could have had in this round. */
    public void add(long shares, Verdict verdict) {
        Totals ballot = ballotOf(shares);
        long unused = unusedOn(ballot, verdict);
        issued = issued.plus(ballot);
        if (verdict.valid()) {
            valid = valid.plus(ballot);
            unusedVotes = Math.addExact(unusedVotes, unused);
            verdict.votes().forEach((candidate, given) -> votes.merge(candidate, given, Math::addExact));
        } else {
            invalid = invalid.plus(ballot);
            verdict.reasons().forEach(reason -> byReason.merge(reason, ballot, Totals::plus));
        }
    }

    /** B11: a ballot that never came back did not vote, and is not invalid. */
    public void addNotReturned(long shares) {
        Totals ballot = ballotOf(shares);
        issued = issued.plus(ballot);
        notReturned = notReturned.plus(ballot);
    }

    public RoundResult result() {
        return result(issued);
    }

    /** S9 against a record of the ballots issued that was kept apart from this count, such as the close of voting. */
    public RoundResult result(Totals issuedOnRecord) {
        Seating seating = Seating.of(terms, votes, issued.shares());
        Rules.PercentBase kind = terms.rules().percentBase();
        long base = kind == Rules.PercentBase.VALID_SHARES ? valid.shares() : issued.shares();
        RoundTerms next = seating.next();
        RoundResult result = new RoundResult(
                terms.seats(),
                issuedOnRecord,
                valid,
                invalid,
                notReturned,
                unusedVotes,
                new RoundResult.Base(kind, base),
                seating.placings().stream()
                        .map(placing -> lineOf(placing, base))
                        .toList(),
                next == null ? null : next.asNextRound(),
                reasonCounts(),
                seating.standing().elected(),
                seating.vacantSeats());
        if (!result.balances()) {
            throw new IllegalStateException(
                    "S9: the count does not balance: issued " + issuedOnRecord + ", counted " + issued);
        }
        return result;
    }

    private Totals ballotOf(long shares) {
        return new Totals(1, shares, terms.votesFor(shares));
    }

    private long unusedOn(Totals ballot, Verdict verdict) {
        if (verdict.valid() != verdict.reasons().isEmpty()) {
            throw new IllegalArgumentException("S9: a ballot is invalid if and only if its verdict has a reason");
        }
        long left = verdict.valid() ? ballot.votes() : 0;
        for (Map.Entry<String, Long> given : verdict.votes().entrySet()) {
            if (!votes.containsKey(given.getKey()) || given.getValue() < 0 || given.getValue() > left) {
                throw new IllegalArgumentException("S9: the ballot cannot give these votes to " + given.getKey());
            }
            left -= given.getValue();
        }
        return left;
    }

    private List<RoundResult.ReasonCount> reasonCounts() {
        List<RoundResult.ReasonCount> counts = new ArrayList<>();
        byReason.forEach(
                (reason, totals) -> counts.add(new RoundResult.ReasonCount(reason, totals.ballots(), totals.shares())));
        return counts;
    }

    private static RoundResult.CandidateResult lineOf(Placing placing, long base) {
        return new RoundResult.CandidateResult(
                placing.candidate().id(),
                placing.candidate().name(),
                placing.votes(),
                Percent.of(placing.votes(), base),
                placing.status(),
                placing.reservedSeat());
    }
}
