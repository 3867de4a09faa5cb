package vn.kiemphieu.core.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.kiemphieu.core.Examples.candidates;
import static vn.kiemphieu.core.Examples.paper;
import static vn.kiemphieu.core.Examples.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.Examples;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.seating.Elected;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.seating.Status;

class RoundCountTest {
    private static final RoundTerms TERMS = terms(2, 0, Preset.LAW_2020.rules(), "a", "b", "c");

    /** A ballot with no paper was not returned. */
    record Ballot(long shares, Paper paper) {}

    @Test
    void b11_aBallotNeverReturnedIsNotInvalid() {
        RoundResult result = count(TERMS, List.of(new Ballot(10, null)));
        assertThat(result.notReturned()).isEqualTo(new Totals(1, 10, 20));
        assertThat(result.invalid()).isEqualTo(Totals.NONE);
    }

    @Test
    void a8_theMinimumIsOfTheSharesOnAllLiveBallots() {
        RoundTerms terms = terms(1, 0, Examples.rules("{'minimumPercent':50,'percentBase':'valid-shares'}"), "a");
        RoundResult result = count(terms, List.of(new Ballot(49, paper("49")), new Ballot(51, null)));
        assertThat(result.candidates())
                .containsExactly(new RoundResult.CandidateResult("a", "a", 49, "100.00", Status.NOT_ELECTED, false));
    }

    @Test
    void m1_anInvalidBallotIsCountedUnderEachOfItsReasons() {
        RoundResult result = count(TERMS, List.of(new Ballot(1, paper("3", "1,5")), new Ballot(2, paper("5"))));
        assertThat(result.invalid().ballots()).isEqualTo(2);
        assertThat(result.invalidReasons())
                .containsExactly(
                        new RoundResult.ReasonCount(InvalidReason.BAD_NUMBER, 1, 1),
                        new RoundResult.ReasonCount(InvalidReason.OVER_VOTE, 2, 3));
    }

    @Test
    void s9_aVerdictThatCannotBeRightAddsNothing() {
        RoundCount count = new RoundCount(TERMS);
        assertThat(List.of(
                        new Verdict(true, List.of(), Map.of("a", 2L, "b", 1L)),
                        new Verdict(true, List.of(), Map.of("a", -1L)),
                        new Verdict(true, List.of(), Map.of("z", 1L)),
                        new Verdict(false, List.of(), Map.of()),
                        new Verdict(false, List.of(InvalidReason.UNSIGNED), Map.of("a", 1L))))
                .allSatisfy(verdict ->
                        assertThatThrownBy(() -> count.add(1, verdict)).hasMessageStartingWith("S9"));
        assertThat(count.result()).isEqualTo(count(TERMS, List.of()));
    }

    @Test
    void s9_aCountThatMissesAnIssuedBallotIsNeverPublished() {
        RoundCount count = new RoundCount(TERMS);
        count.addNotReturned(10);
        assertThatThrownBy(() -> count.result(new Totals(2, 11, 22))).hasMessageStartingWith("S9");
    }

    @Test
    void s8_theNextTermsComeOnlyFromTheRoundsOwnResult() {
        RoundResult result = count(TERMS, List.of(new Ballot(10, paper("10", "5", "5"))));
        RoundTerms revote = NextTerms.after(TERMS, result);
        assertThat(revote.asNextRound()).isEqualTo(result.next());
        assertThat(count(revote, List.of(new Ballot(1, paper("", "", "1")))).elected())
                .map(Elected::id)
                .containsExactly("a", "c");
        assertThatThrownBy(() -> NextTerms.after(revote, result)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "5", tries = 300)
    void s9_everyBallotAndVoteIsAccountedFor(@ForAll Preset preset, @ForAll("ballots") List<Ballot> ballots) {
        RoundResult result = count(terms(2, 0, preset.rules(), "a", "b", "c"), ballots);
        long shares = ballots.stream().mapToLong(Ballot::shares).sum();
        assertThat(result.valid().plus(result.invalid()).plus(result.notReturned()))
                .isEqualTo(result.issued())
                .isEqualTo(new Totals(ballots.size(), shares, 2 * shares));
        assertThat(result.candidates().stream()
                                .mapToLong(RoundResult.CandidateResult::votes)
                                .sum()
                        + result.unusedVotes())
                .isEqualTo(result.valid().votes());
    }

    @Property(seed = "6", tries = 300)
    void theOrderOfBallotsAndOfCandidatesChangesNothing(
            @ForAll Preset preset, @ForAll("ballots") List<Ballot> ballots, @ForAll Random random) {
        List<Ballot> shuffled = new ArrayList<>(ballots);
        List<Candidate> candidates = new ArrayList<>(candidates("a", "b", "c", "ia"));
        Collections.shuffle(shuffled, random);
        Collections.shuffle(candidates, random);
        RoundTerms terms = RoundTerms.first(3, new Reserved(Category.INDEPENDENT, 1), candidates, preset.rules());
        assertThat(count(terms, shuffled)).isEqualTo(count(terms(3, 1, preset.rules(), "a", "b", "c", "ia"), ballots));
    }

    @Provide
    Arbitrary<List<Ballot>> ballots() {
        Arbitrary<Paper> papers = Arbitraries.of("", "0", "1", "2", "5", "ticked", "x", "struck", "1/2")
                .array(String[].class)
                .ofSize(3)
                .map(marks -> paper(marks))
                .injectNull(0.1);
        return Combinators.combine(Arbitraries.longs().between(1, 9), papers)
                .as(Ballot::new)
                .list()
                .ofMaxSize(20);
    }

    private static RoundResult count(RoundTerms terms, List<Ballot> ballots) {
        RoundCount count = new RoundCount(terms);
        for (Ballot ballot : ballots) {
            if (ballot.paper() == null) {
                count.addNotReturned(ballot.shares());
            } else {
                count.add(ballot.shares(), (Verdict) Judge.judge(terms, ballot.shares(), ballot.paper()));
            }
        }
        return count.result();
    }
}
