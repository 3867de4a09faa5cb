package vn.kiemphieu.core.resolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.resolution.CardVerdict.Outcome;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.core.rules.Comparison;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Threshold;

class PollTest {
    private static final Matter ORDINARY = Matter.of("m", "Báo cáo tài chính", Matter.Kind.ORDINARY, null, null, null);
    private static final Matter OTHER = Matter.of("n", "Cổ tức", Matter.Kind.ORDINARY, null, null, null);

    @ParameterizedTest
    @CsvSource({
        "ORDINARY,5000000000000,false",
        "ORDINARY,5000000000001,true",
        "SPECIAL,6499999999999,false",
        "SPECIAL,6500000000000,true"
    })
    void r1_eachThresholdHoldsAtItsExactEdge(Matter.Kind kind, long votesFor, boolean passed) {
        assertThat(split(Matter.of("m", "M", kind, null, null, null), votesFor, 10_000_000_000_000L - votesFor, 0)
                        .passed())
                .isEqualTo(passed);
    }

    @Property(seed = "7", tries = 300)
    void r1_anyThresholdTurnsOnOneShare(@ForAll Comparison comparison, @ForAll Random random) {
        long hundredths = 1L + random.nextInt(9999);
        long unit = 1L + random.nextInt(1_000_000_000);
        Matter matter = Matter.of(
                "m",
                "M",
                Matter.Kind.ORDINARY,
                new Threshold(BigDecimal.valueOf(hundredths, 2), comparison),
                null,
                null);
        long least = hundredths * unit + (comparison == Comparison.MORE_THAN ? 1 : 0);
        assertThat(split(matter, least, 10_000 * unit - least, 0).passed()).isTrue();
        assertThat(split(matter, least - 1, 10_000 * unit - least + 1, 0).passed())
                .isFalse();
    }

    @Test
    void r1_theBaseSaysWhetherCardsNotReturnedCount() {
        Matter ofAttending = Matter.of("m", "M", Matter.Kind.ORDINARY, null, Matter.Base.ATTENDING, null);
        assertThat(split(ORDINARY, 40, 10, 50))
                .extracting(MatterResult::base, MatterResult::percent, MatterResult::passed)
                .containsExactly(50L, "80.00", true);
        assertThat(split(ofAttending, 40, 10, 50))
                .extracting(MatterResult::base, MatterResult::percent, MatterResult::passed)
                .containsExactly(100L, "40.00", false);
    }

    @Test
    void r1_nothingPassesWithoutAVoteForIt() {
        assertThat(split(Matter.of("m", "M", Matter.Kind.ORDINARY, Threshold.atLeast(0), null, null), 0, 0, 5)
                        .passed())
                .isFalse();
    }

    @Test
    void r2_anExcludedHoldersSharesLeaveTheCountAndTheBaseThroughAProxyToo() {
        Matter interested = Matter.of("m", "M", Matter.Kind.ORDINARY, null, Matter.Base.ATTENDING, List.of("X"));
        PollTerms terms = marked(interested, OTHER);
        PollCount count = new PollCount(terms);
        count.add(Map.of("X", 70L, "A", 10L), judge(terms, Map.of("m", List.of(Choice.FOR), "n", List.of(Choice.FOR))));
        count.addNotEntered(Map.of("X", 5L, "B", 15L));
        assertThat(count.result())
                .isEqualTo(new PollResult(
                        new Totals(2, 100, 100),
                        new Totals(1, 80, 80),
                        new Totals(1, 20, 20),
                        List.of(
                                new MatterResult("m", "M", 10, 0, 0, 0, 15, 75, 25, "40.00", false),
                                new MatterResult("n", "Cổ tức", 80, 0, 0, 0, 20, 0, 80, "100.00", true))));
    }

    @Test
    void r3_noBoxOrTwoVoidOnlyThatMatter() {
        PollTerms terms = marked(ORDINARY, OTHER);
        assertThat(judge(terms, Map.of("m", List.of(Choice.AGAINST))).matters().values())
                .containsExactly(Outcome.AGAINST, Outcome.INVALID);
        assertThat(judge(terms, Map.of("m", List.of(Choice.FOR, Choice.AGAINST), "n", List.of(Choice.FOR, Choice.FOR)))
                        .matters()
                        .values())
                .containsExactly(Outcome.INVALID, Outcome.FOR);
    }

    @Test
    void r3_aVoidingDefectVoidsEveryMatterOnPaperOnly() {
        PollTerms terms = marked(ORDINARY);
        Card card = new Card(Map.of("m", List.of(Choice.FOR)), List.of(Defect.NO_FULL_NAME, Defect.UNSIGNED));
        assertThat(CardJudge.judge(terms, card))
                .isEqualTo(new CardVerdict(Map.of("m", Outcome.INVALID), List.of(Defect.UNSIGNED)));
        assertThat(CardJudge.judgePhone(terms, card)).isEqualTo(new CardVerdict(Map.of("m", Outcome.FOR), List.of()));
    }

    @Test
    void r3_invalidCardsAndThoseWithNoOpinionStayInTheBase() {
        PollTerms terms = marked(ORDINARY);
        PollCount count = new PollCount(terms);
        count.add(Map.of("A", 50L), judge(terms, Map.of("m", List.of(Choice.FOR))));
        count.add(Map.of("B", 30L), judge(terms, Map.of("m", List.of(Choice.NO_OPINION))));
        count.add(Map.of("C", 20L), judge(terms, Map.of()));
        assertThat(count.result().matters())
                .containsExactly(new MatterResult("m", "Báo cáo tài chính", 50, 0, 30, 20, 0, 0, 100, "50.00", false));
    }

    @Test
    void withRaisedCardsWhateverIsNotEnteredCountsAsFor() {
        PollTerms terms = PollTerms.of(List.of(ORDINARY, OTHER), PollTerms.Method.RAISED_CARDS);
        PollCount count = new PollCount(terms);
        count.add(Map.of("A", 60L), judge(terms, Map.of("m", List.of(Choice.AGAINST))));
        count.addNotEntered(Map.of("B", 40L));
        assertThat(count.result().notReturned()).isEqualTo(Totals.NONE);
        assertThat(count.result().matters())
                .extracting(MatterResult::votesFor, MatterResult::passed)
                .containsExactly(tuple(40L, false), tuple(100L, true));
    }

    @Test
    void aMatterThatIsNotOnTheCardIsRefused() {
        assertThat(CardJudge.judge(marked(ORDINARY), new Card(Map.of("z", List.of(Choice.FOR)), List.of())))
                .isEqualTo(new UnknownMatter("z"));
        assertThatThrownBy(() -> new PollCount(marked(ORDINARY)).add(Map.of("A", 1L), judge(marked(OTHER), Map.of())))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void twoEntriesOfOneCardAreEqual() {
        assertThat(new Card(Map.of("m", List.of(Choice.AGAINST, Choice.FOR), "n", List.of()), List.of()))
                .isEqualTo(new Card(Map.of("m", List.of(Choice.FOR, Choice.AGAINST)), List.of()));
    }

    private static PollTerms marked(Matter... matters) {
        return PollTerms.of(List.of(matters), PollTerms.Method.MARKED_CARDS);
    }

    private static CardVerdict judge(PollTerms terms, Map<String, List<Choice>> choices) {
        return (CardVerdict) CardJudge.judge(terms, new Card(choices, List.of()));
    }

    private static MatterResult split(Matter matter, long votesFor, long against, long notReturned) {
        PollTerms terms = marked(matter);
        PollCount count = new PollCount(terms);
        count.add(Map.of("A", votesFor), judge(terms, Map.of("m", List.of(Choice.FOR))));
        count.add(Map.of("B", against), judge(terms, Map.of("m", List.of(Choice.AGAINST))));
        count.addNotEntered(Map.of("C", notReturned));
        return count.result().matters().get(0);
    }
}
