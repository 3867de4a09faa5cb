package vn.kiemphieu.core.nomination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.kiemphieu.core.Examples.candidates;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.text.Language;

class NominationTest {
    private static final NominationRules ALS = NominationRules.of(Preset.ALS_2026, Body.SUPERVISORY);

    @ParameterizedTest
    @CsvSource({"5,1", "10,2", "30,3", "40,4", "50,5", "60,6", "70,7", "80,8"})
    void n1_eachStepIncludesItsLowerBound(long percent, int quota) {
        assertThat(ALS.quota(percent * 1_000_000, 100_000_000)).isEqualTo(quota);
        assertThat(ALS.quota(percent * 1_000_000 - 1, 100_000_000)).isEqualTo(quota - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "LAW_2020,BOARD,9,0",
        "LAW_2020,BOARD,10,2",
        "CAT_LAI_2018,BOARD,100,8",
        "CAT_LAI_2018,SUPERVISORY,100,5"
    })
    void n1_theLeastHoldingAndTheTopStepAreThePresets(Preset preset, Body body, long percent, int quota) {
        assertThat(NominationChoices.NONE.resolve(preset, body).quota(percent, 100))
                .isEqualTo(quota);
    }

    @Test
    void n1_theLadderCanBeOverriddenButNotMadeToFall() {
        NominationRules rules = withLadder(new Step(new BigDecimal("20.5"), 3));
        assertThat(List.of(9L, 10L, 204L, 205L, 1000L))
                .map(shares -> rules.quota(shares, 1000))
                .containsExactly(0, 1, 1, 3, 3);
        assertThatThrownBy(() -> withLadder(new Step(BigDecimal.TEN, 1), new Step(BigDecimal.ONE, 2)))
                .hasMessageContaining("ladder");
    }

    @ParameterizedTest
    @CsvSource({"LAW_2020,0", "ALS_2026,0", "VIETNAM_AIRLINES_2016,6", "CAT_LAI_2018,6", "VNI_2019,6"})
    void n2_sharesCountOnceHeldLongEnough(Preset preset, int months) {
        NominationRules rules = NominationRules.of(preset, Body.BOARD);
        assertThat(rules.heldLongEnough(months)).isTrue();
        assertThat(rules.heldLongEnough(months - 1)).isFalse();
    }

    @Test
    void n3_aGroupAndAnIndependentHaveMoreToShow() {
        NominationRules rules = NominationRules.of(Preset.CAT_LAI_2018, Body.BOARD);
        List<String> usual = rules.missing(List.of(), false, List.of()).stream()
                .map(ChecklistItem::id)
                .toList();
        assertThat(usual).contains("curriculum-vitae", "legal-capacity");
        assertThat(rules.missing(List.of(), false, usual)).isEmpty();
        assertThat(rules.missing(List.of(), true, usual)).map(ChecklistItem::id).containsExactly("group-minutes");
        assertThat(rules.missing(List.of(Category.INDEPENDENT), false, usual))
                .map(ChecklistItem::id)
                .hasSize(5)
                .contains("under-one-percent");
    }

    @Test
    void n3_anOrganisersOwnItemsReplaceThePresets() {
        ChecklistItem item = new ChecklistItem("record", "Phiếu lý lịch tư pháp", null, null, false);
        NominationRules rules = new NominationChoices(null, null, null, List.of(item), List.of(), null)
                .resolve(Preset.VNI_2019, Body.BOARD);
        assertThat(rules.missing(List.of(), false, List.of())).containsExactly(item);
        assertThat(item.in(Language.EN)).isEqualTo("Phiếu lý lịch tư pháp");
    }

    @Test
    void n4_theSittingBodyAddsOnlyWhatIsShort() {
        Reserved one = new Reserved(Category.INDEPENDENT, 1);
        Candidate other = candidates("z").get(0);
        Candidate member = candidates("iz").get(0);
        assertThat(TopUp.mayAdd(2, null, candidates("a"), other)).isTrue();
        assertThat(TopUp.mayAdd(2, null, candidates("a", "b"), member)).isFalse();
        assertThat(TopUp.mayAdd(2, one, candidates("a", "b"), member)).isTrue();
        assertThat(TopUp.mayAdd(2, one, candidates("a", "b"), other)).isFalse();
        assertThat(TopUp.mayAdd(2, one, candidates("a", "ia"), member)).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Body.class)
    void n4_onlyVietnamAirlinesNeedsTheMethodApproved(Body body) {
        assertThat(Preset.values())
                .filteredOn(preset -> NominationRules.of(preset, body).topUpNeedsApproval())
                .containsExactly(Preset.VIETNAM_AIRLINES_2016);
    }

    @ParameterizedTest
    @CsvSource({"3,1", "5,1", "6,2", "8,2", "9,3", "11,3"})
    void s10_aBoardNeedsIndependentsCountingSittingOnes(int size, int needed) {
        SittingMembers sitting = new SittingMembers(size - 1, needed - 1, needed - 1);
        assertThat(BoardMakeUp.warnings(sitting, 1, candidates("a", "ia"))).isEmpty();
        assertThat(BoardMakeUp.warnings(sitting, 1, candidates("a"))).hasSize(2);
    }

    @Test
    void s10_noMoreCandidatesCountThanThereAreSeats() {
        assertThat(BoardMakeUp.warnings(new SittingMembers(5, 0, 2), 1, candidates("ia", "ib")))
                .map(warning -> warning.in(Language.EN))
                .containsExactly(
                        "A listed company’s board of 6 needs at least 2 of its members to be independent, and would have at most 1.");
    }

    private static NominationRules withLadder(Step... ladder) {
        return new NominationChoices(BigDecimal.ONE, null, List.of(ladder), null, null, null)
                .resolve(Preset.LAW_2020, Body.BOARD);
    }
}
