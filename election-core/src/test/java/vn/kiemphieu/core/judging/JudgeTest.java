package vn.kiemphieu.core.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static vn.kiemphieu.core.Examples.paper;
import static vn.kiemphieu.core.Examples.rules;
import static vn.kiemphieu.core.Examples.terms;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.text.Names;

/** Every ballot here has 50 shares, for two seats and the candidates a, b and c. */
class JudgeTest {
    private static final Rules LAW = Preset.LAW_2020.rules();
    private static final Rules ALS = Preset.ALS_2026.rules();
    private static final Rules AIRLINE = Preset.VIETNAM_AIRLINES_2016.rules();
    private static final Rules PORT = Preset.CAT_LAI_2018.rules();

    @Test
    void b1_votesAreSharesTimesSeatsAndFewerMayBeUsed() {
        assertThat(round(LAW).votesFor(50)).isEqualTo(100);
        assertThat(judge(LAW, "60", "1").votes()).containsExactly(entry("a", 60L), entry("b", 1L));
        assertThatThrownBy(() -> round(LAW).votesFor(Long.MAX_VALUE)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @EnumSource(Defect.class)
    void b2_fiveDefectsAlwaysVoidAndTheOthersWhenListed(Defect defect) {
        Verdict verdict =
                (Verdict) Judge.judge(round(ALS), 50, new Paper(paper("1").marks(), List.of(defect)));
        boolean tolerated = defect == Defect.NO_FULL_NAME || defect == Defect.DAMAGED;
        assertThat(verdict.reasons()).map(Names::of).isEqualTo(tolerated ? List.of() : List.of(Names.of(defect)));
    }

    @Test
    void b3_aStruckNameGetsNothingWhateverIsBesideIt() {
        assertThat(judge(LAW, "struck|999", "struck|ticked|what", "5").votes()).containsExactly(entry("c", 5L));
        assertThat(judge(ALS, "struck", "5").reasons()).containsExactly(InvalidReason.NAME_STRUCK);
    }

    @Test
    void b4_aCrossIsReadAsTheRulesSay() {
        assertThat(judge(LAW, "x", "X").votes()).containsExactly(entry("a", 50L), entry("b", 50L));
        assertThat(judge(AIRLINE, "x", "ticked|x", "7").votes()).containsExactly(entry("c", 7L));
    }

    @Test
    void b4_percentagesAreCheckedBeforeTheyAreRounded() {
        Rules rules = rules("{'percentEntries':true}");
        assertThat(judge(rules, "50,5%", "49,6%").reasons()).containsExactly(InvalidReason.OVER_VOTE);
        assertThat(judge(rules, "50,5%", "39,5%", "10").votes())
                .containsExactly(entry("a", 50L), entry("b", 39L), entry("c", 10L));
    }

    @Test
    void b5_aNumberStandsOverATick() {
        assertThat(judge(ALS, "ticked|10", "ticked|0").votes()).containsExactly(entry("a", 10L));
    }

    @Test
    void b6_remainderOfAnEvenSplitIsUnused() {
        assertThat(judge(LAW, "ticked", "ticked", "ticked").votes().values()).containsExactly(33L, 33L, 33L);
    }

    @Test
    void b6_aTickAloneNeedsEvenSplitAndNoOtherNumberButZero() {
        assertThat(judge(ALS, "ticked").reasons()).containsExactly(InvalidReason.TICK_NOT_ALLOWED);
        assertThat(judge(LAW, "ticked", "1").reasons()).containsExactly(InvalidReason.MIXED_METHODS);
        assertThat(judge(LAW, "ticked", "0").votes()).containsExactly(entry("a", 100L));
    }

    @Test
    void b7_zerosAndStrikesAreMarksButSpacesAreNot() {
        assertThat(judge(LAW).valid()).isTrue();
        assertThat(judge(PORT, " \u00a0").reasons()).containsExactly(InvalidReason.BLANK);
        assertThat(judge(AIRLINE, "0").valid()).isTrue();
        assertThat(judge(PORT, "struck", "struck", "struck").valid()).isTrue();
    }

    @Test
    void b8_everyNameNotChosenMustBeStruck() {
        assertThat(judge(PORT, "100", "struck", "struck").valid()).isTrue();
        assertThat(judge(PORT, "100", "struck", "").reasons()).containsExactly(InvalidReason.NOT_STRUCK);
        assertThat(judge(PORT, "100", "struck", "0").reasons()).containsExactly(InvalidReason.NOT_STRUCK);
    }

    @Test
    void b9_noMoreCandidatesThanSeats() {
        assertThat(judge(Preset.VNI_2019.rules(), "1", "1", "0").valid()).isTrue();
        assertThat(judge(Preset.VNI_2019.rules(), "1", "1", "1").reasons())
                .containsExactly(InvalidReason.TOO_MANY_CANDIDATES);
    }

    @Test
    void b10_oneVoteTooManyVoidsAndSumsDoNotWrapRound() {
        String most = Long.toString(Long.MAX_VALUE);
        assertThat(judge(LAW, "50", "50").valid()).isTrue();
        assertThat(judge(LAW, "50", "51").reasons()).containsExactly(InvalidReason.OVER_VOTE);
        assertThat(judge(LAW, most, most, "3").reasons()).containsExactly(InvalidReason.OVER_VOTE);
    }

    @Test
    void aVerdictListsEveryReasonAndGivesNoVotes() {
        Verdict verdict = (Verdict) Judge.judge(
                round(Preset.VNI_2019.rules()),
                50,
                new Paper(paper("101", "ticked", "1/2").marks(), List.of(Defect.UNSIGNED)));
        assertThat(verdict.reasons())
                .map(Names::of)
                .containsExactly(
                        "unsigned",
                        "bad-number",
                        "tick-not-allowed",
                        "mixed-methods",
                        "too-many-candidates",
                        "over-vote");
        assertThat(verdict.votes()).isEmpty();
    }

    @Test
    void aMarkForSomeoneElseIsRefused() {
        assertThat(Judge.judge(round(LAW), 50, paper("1", "", "", "struck"))).isEqualTo(new UnknownCandidate("d"));
    }

    @Test
    void aPhoneVoteIsFreeOfTheRulesOfPaperOnly() {
        Paper vote = new Paper(paper("100", "struck").marks(), List.of(Defect.NO_STAMP));
        Verdict valid = new Verdict(true, List.of(), Map.of("a", 100L));
        assertThat(Judge.judgePhone(round(PORT), 50, vote)).isEqualTo(valid);
        assertThat(Judge.judgePhone(round(ALS), 50, vote)).isEqualTo(valid);
        assertThat(Judge.judgePhone(round(PORT), 50, paper("101")))
                .isEqualTo(new Verdict(false, List.of(InvalidReason.OVER_VOTE), Map.of()));
    }

    @Test
    void theRunningSumGoesOnPastAnOverVoteAndASlip() {
        RunningSum sum = Judge.runningSum(round(LAW), 50, paper("90", "6o", "30"));
        assertThat(sum).isEqualTo(new RunningSum(BigInteger.valueOf(120), 100, true));
        assertThat(sum.left()).isEqualTo(-20);
        assertThat(Judge.runningSum(round(LAW), 50, paper("x", "x", "x")).left())
                .isEqualTo(1);
    }

    @Test
    void twoEntriesOfOnePaperAreEqual() {
        assertThat(new Paper(paper(" 5 ", "").marks(), List.of(Defect.DAMAGED, Defect.UNSIGNED, Defect.DAMAGED)))
                .isEqualTo(new Paper(Map.of("a", Mark.of("5")), List.of(Defect.UNSIGNED, Defect.DAMAGED)));
    }

    private static RoundTerms round(Rules rules) {
        return terms(2, 0, rules, "a", "b", "c");
    }

    private static Verdict judge(Rules rules, String... marks) {
        return (Verdict) Judge.judge(round(rules), 50, paper(marks));
    }
}
