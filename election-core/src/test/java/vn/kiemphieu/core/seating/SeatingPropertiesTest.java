package vn.kiemphieu.core.seating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import vn.kiemphieu.core.Examples;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.Rules;

/** Seating against S3 and S4 taken word for word, on small elections in which ties are common. */
class SeatingPropertiesTest {
    private static final int ATTENDING = 4;

    @Property(seed = "1", tries = 2000)
    void s4_seatingEqualsABruteForceOverEveryOrderingOfTheTied(
            @ForAll("elections") RoundTerms terms, @ForAll Random random) {
        Map<String, Long> votes = votes(terms, random);
        List<Set<Candidate>> outcomes = new ArrayList<>();
        everyOrdering(
                List.of(), qualified(terms, votes), rank(terms, votes), order -> outcomes.add(winners(terms, order)));

        assertThat(Seating.of(terms, votes, ATTENDING).placings())
                .hasSameSizeAs(terms.candidates())
                .allSatisfy(placing -> {
                    long wins = outcomes.stream()
                            .filter(won -> won.contains(placing.candidate()))
                            .count();
                    assertThat(placing.status())
                            .isEqualTo(
                                    wins == outcomes.size()
                                            ? Status.ELECTED
                                            : wins > 0 ? Status.TIED : Status.NOT_ELECTED);
                });
    }

    @Property(seed = "2", tries = 2000)
    void s5_revotesElectThoseWhomS3PicksFromTheOrderTheySettle(
            @ForAll("elections") RoundTerms terms, @ForAll Random random) {
        Map<String, Long> first = votes(terms, random);
        Comparator<Candidate> settled = rank(terms, first);
        Seating seating = Seating.of(terms, first, ATTENDING);
        for (int round = 0; seating.next() != null && seating.next().purpose() == Purpose.TIE; round++) {
            assertThat(round).isLessThan(100);
            Map<String, Long> revote = votes(seating.next(), random);
            settled = settled.thenComparing(candidate -> -revote.getOrDefault(candidate.id(), 0L));
            seating = Seating.of(seating.next(), revote, ATTENDING);
        }
        Set<Candidate> expected =
                winners(terms, qualified(terms, first).stream().sorted(settled).toList());
        assertThat(seating.standing().elected())
                .map(Elected::id)
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(Candidate::id).toList());
    }

    @Property(seed = "3", tries = 1000)
    void s6_anElectionPlayedToItsEndFillsEverySeatThatS3Allows(
            @ForAll("elections") RoundTerms terms, @ForAll Random random) {
        Seating seating = Seating.of(terms, votes(terms, random), ATTENDING);
        for (int round = 0; seating.next() != null; round++) {
            assertThat(round).isLessThan(200);
            seating = Seating.of(seating.next(), votes(seating.next(), random), ATTENDING);
        }
        List<String> elected =
                seating.standing().elected().stream().map(Elected::id).toList();
        assertThat(elected).doesNotHaveDuplicates().hasSameSizeAs(winners(terms, terms.candidates()));
        assertThat(elected.size() + seating.vacantSeats()).isEqualTo(terms.seats());
        assertThat(terms.candidates())
                .filteredOn(candidate -> elected.contains(candidate.id()) && !candidate.belongsTo(Category.INDEPENDENT))
                .hasSizeLessThanOrEqualTo(terms.seats() - terms.reservedSeats());
    }

    @Provide
    Arbitrary<RoundTerms> elections() {
        return Arbitraries.randomValue(random -> {
            List<Candidate> candidates = IntStream.range(0, 1 + random.nextInt(7))
                    .mapToObj(n -> new Candidate(
                            "c" + n,
                            "An",
                            random.nextBoolean() ? List.of(Category.INDEPENDENT) : List.of(),
                            random.nextInt(2)))
                    .toList();
            int seats = 1 + random.nextInt(5);
            List<String> choices = List.of("{}", "{}", "{'minimumPercent':50}", "{'tieBreak':'shares-then-revote'}");
            Rules rules = Examples.rules(choices.get(random.nextInt(choices.size())));
            return RoundTerms.first(
                    seats, new Reserved(Category.INDEPENDENT, random.nextInt(seats + 1)), candidates, rules);
        });
    }

    private static Map<String, Long> votes(RoundTerms terms, Random random) {
        return terms.candidateIds().stream().collect(Collectors.toMap(id -> id, id -> (long) random.nextInt(3)));
    }

    private static List<Candidate> qualified(RoundTerms terms, Map<String, Long> votes) {
        long least = terms.rules().minimumPercent() == null ? 1 : ATTENDING / 2;
        return terms.candidates().stream()
                .filter(candidate -> votes.get(candidate.id()) >= least)
                .toList();
    }

    private static Comparator<Candidate> rank(RoundTerms terms, Map<String, Long> votes) {
        boolean byShares = terms.rules().tieBreak() == Rules.TieBreak.SHARES_THEN_REVOTE;
        return Comparator.comparingLong(
                candidate -> -10 * votes.get(candidate.id()) - (byShares ? candidate.shares() : 0));
    }

    private static void everyOrdering(
            List<Candidate> placed,
            List<Candidate> rest,
            Comparator<Candidate> rank,
            Consumer<List<Candidate>> action) {
        if (rest.isEmpty()) {
            action.accept(placed);
        }
        for (Candidate next : rest) {
            if (rank.compare(next, Collections.min(rest, rank)) == 0) {
                everyOrdering(
                        Stream.concat(placed.stream(), Stream.of(next)).toList(),
                        rest.stream().filter(other -> !other.equals(next)).toList(),
                        rank,
                        action);
            }
        }
    }

    private static Set<Candidate> winners(RoundTerms terms, List<Candidate> order) {
        List<Candidate> members = order.stream()
                .filter(candidate -> candidate.belongsTo(Category.INDEPENDENT))
                .limit(terms.reservedSeats())
                .toList();
        Stream<Candidate> others = order.stream()
                .filter(candidate -> !members.contains(candidate))
                .limit((long) terms.seats() - terms.reservedSeats());
        return Stream.concat(members.stream(), others).collect(Collectors.toSet());
    }
}
