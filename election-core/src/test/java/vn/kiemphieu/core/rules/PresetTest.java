package vn.kiemphieu.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.core.Examples.rules;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.kiemphieu.core.text.Names;

class PresetTest {
    @ParameterizedTest
    @CsvSource({
        "LAW_2020, true allowed valid any false tick revote attending-shares, unsigned damaged wrong-details",
        "ALS_2026, false voids valid any false tick revote attending-shares, unsigned wrong-details",
        "VIETNAM_AIRLINES_2016, false voids invalid any false zero shares-then-revote attending-shares, unsigned no-full-name",
        "CAT_LAI_2018, true required invalid seats false tick revote valid-shares, damaged",
        "VNI_2019, false voids valid seats false tick revote attending-shares, unsigned"
    })
    void eachPresetHasItsOptions(Preset preset, String options, String defects) {
        Rules rules = RuleChoices.of(preset).resolve();
        assertThat(List.<Object>of(
                        rules.evenSplit(),
                        rules.strikeOut(),
                        rules.blankBallot(),
                        rules.maxCandidates(),
                        rules.percentEntries(),
                        rules.cross(),
                        rules.tieBreak(),
                        rules.percentBase()))
                .map(value -> value instanceof Enum<?> constant ? Names.of(constant) : value.toString())
                .containsExactly(options.split(" ", -1));
        assertThat(rules.voidingDefects()).map(Names::of).containsExactly(defects.split(" ", -1));
        assertThat(rules.minimumPercent()).isNull();
    }

    @Test
    void theLawIsTheDefault() {
        assertThat(rules("{}")).isEqualTo(Preset.LAW_2020.rules());
    }

    @Test
    void everyOptionCanBeOverridden() {
        assertThat(rules("""
                        {'evenSplit':false,'strikeOut':'voids','blankBallot':'invalid','maxCandidates':'seats',
                         'percentEntries':true,'cross':'zero','voidingDefects':['no-full-name','altered'],
                         'tieBreak':'shares-then-revote','minimumPercent':51.0,'percentBase':'valid-shares'}"""))
                .isEqualTo(new Rules(
                        Preset.LAW_2020,
                        false,
                        Rules.StrikeOut.VOIDS,
                        Rules.BlankBallot.INVALID,
                        Rules.MaxCandidates.SEATS,
                        true,
                        Rules.Cross.ZERO,
                        List.of(Defect.NO_FULL_NAME),
                        Rules.TieBreak.SHARES_THEN_REVOTE,
                        BigDecimal.valueOf(51),
                        Rules.PercentBase.VALID_SHARES));
    }

    @Test
    void anEmptyListOrAZeroSwitchesAnOptionOff() {
        Rules rules = rules("{'voidingDefects':[],'minimumPercent':0}");
        assertThat(rules.allVoidingDefects()).hasSize(5).allMatch(Defect::alwaysVoids);
        assertThat(rules.minimumPercent()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,1", "4,2", "6,2", "7,3"})
    void s3_catLaiReservesAThirdOfABoardRoundedUp(int seats, int reserved) {
        assertThat(Preset.CAT_LAI_2018.reserved(Body.BOARD, seats))
                .isEqualTo(new Reserved(Category.INDEPENDENT, reserved));
        assertThat(Preset.CAT_LAI_2018.reserved(Body.SUPERVISORY, seats))
                .isEqualTo(new Reserved(Category.FULL_TIME, 1));
        assertThat(Preset.LAW_2020.reserved(Body.BOARD, seats)).isNull();
    }
}
