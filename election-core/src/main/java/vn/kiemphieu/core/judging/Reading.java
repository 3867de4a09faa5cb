package vn.kiemphieu.core.judging;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;

/** All the lines of one ballot, and the votes that it has to give. */
record Reading(List<Line> lines, long available) {
    static Reading of(RoundTerms terms, long shares, Paper paper) {
        long available = terms.votesFor(shares);
        return new Reading(
                terms.candidates().stream()
                        .map(candidate ->
                                Line.read(candidate.id(), paper.marks().get(candidate.id()), terms.rules(), available))
                        .toList(),
                available);
    }

    boolean has(Line.Kind kind) {
        return count(line -> line.kind() == kind) > 0;
    }

    long count(Predicate<Line> test) {
        return lines.stream().filter(test).count();
    }

    /** B7: zeros and strikes are marks. */
    boolean blank() {
        return count(line -> line.kind() != Line.Kind.EMPTY) == 0;
    }

    /** B6: a tick alone for one candidate, and a number other than zero for another. */
    boolean mixesMethods() {
        return has(Line.Kind.TICK) && count(line -> line.chosen() && line.kind() != Line.Kind.TICK) > 0;
    }

    /** B10, on percentages before they are rounded down (B4). */
    boolean overVotes() {
        BigDecimal total = lines.stream().map(Line::votes).reduce(BigDecimal.ZERO, BigDecimal::add);
        return total.compareTo(BigDecimal.valueOf(available)) > 0;
    }

    /** B6: equal shares for the ticked candidates (chia đều). The remainder is unused, so a split never over-votes. */
    Map<String, BigInteger> votes(Rules rules) {
        long ticks = count(line -> line.kind() == Line.Kind.TICK);
        long perTick = ticks > 0 && rules.evenSplit() && !mixesMethods() ? available / ticks : 0;
        Map<String, BigInteger> votes = new TreeMap<>();
        for (Line line : lines) {
            BigInteger given = line.kind() == Line.Kind.TICK
                    ? BigInteger.valueOf(perTick)
                    : line.votes().toBigInteger();
            if (given.signum() > 0) {
                votes.put(line.candidate(), given);
            }
        }
        return votes;
    }
}
