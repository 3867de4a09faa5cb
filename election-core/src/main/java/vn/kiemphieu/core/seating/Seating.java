package vn.kiemphieu.core.seating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.rules.Threshold;

/** The seats that a round's votes fill: its candidates by rank, the election's standing, and the round to follow. */
public record Seating(
        List<Placing> placings, Standing standing, @Nullable RoundTerms next) {

    /** A candidate missing from {@code votes} has none. */
    public static Seating of(RoundTerms terms, Map<String, Long> votes, long attendingShares) {
        Function<Candidate, Long> votesOf = candidate -> votes.getOrDefault(candidate.id(), 0L);
        Seats seats = new Seats(terms);
        for (List<Candidate> equals : ranks(terms, votesOf)) {
            long each = votesOf.apply(equals.get(0));
            if (qualifies(terms, each, attendingShares)) {
                seats.offerTo(equals, each);
            } else {
                seats.passOver(equals, each);
            }
        }
        List<Placing> winners = seats.placings().stream()
                .filter(placing -> placing.status() == Status.ELECTED)
                .toList();
        Standing standing = terms.standing().after(winners, seats.ties());
        return new Seating(seats.placings(), standing, standing.nextTerms(terms.rules()));
    }

    /** Seats that no further round will fill (S6, S7). */
    public int vacantSeats() {
        return standing.vacatedSeats() + (next == null ? standing.emptySeats() : 0);
    }

    /** S2: groups of candidates who rank equal, the best first. */
    private static List<List<Candidate>> ranks(RoundTerms terms, Function<Candidate, Long> votesOf) {
        Comparator<Candidate> rank = Comparator.comparing(votesOf);
        if (terms.rules().tieBreak() == Rules.TieBreak.SHARES_THEN_REVOTE) {
            rank = rank.thenComparingLong(Candidate::shares);
        }
        Map<Candidate, List<Candidate>> ranks = new TreeMap<>(rank.reversed());
        for (Candidate candidate : terms.candidates()) {
            ranks.computeIfAbsent(candidate, first -> new ArrayList<>()).add(candidate);
        }
        return List.copyOf(ranks.values());
    }

    /** S1, which those in a re-vote have met already (S5). */
    private static boolean qualifies(RoundTerms terms, long votes, long attendingShares) {
        if (terms.purpose() == Purpose.TIE) {
            return true;
        }
        BigDecimal minimum = terms.rules().minimumPercent();
        return votes > 0 && (minimum == null || Threshold.atLeast(minimum).metBy(votes, attendingShares));
    }
}
