package vn.kiemphieu.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
    @ParameterizedTest
    @CsvSource({"1,500,false", "1,501,true", "2,329,false", "2,330,true", "3,0,true"})
    void a4_quorumOfAThousandShares(int convening, long present, boolean quorum) {
        assertThat(Quorum.byLaw(convening).metBy(present, 1000)).isEqualTo(quorum);
    }

    @Test
    void a4_anEmptyRegisterIsNoQuorumAndThereIsNoFourthConvening() {
        assertThat(Quorum.byLaw(2).metBy(0, 0)).isFalse();
        assertThatThrownBy(() -> Quorum.byLaw(4)).hasMessageContaining("convening");
    }

    @Test
    void theLargestNumbersAreComparedExactly() {
        assertThat(Threshold.moreThan(50).metBy(Long.MAX_VALUE / 2, Long.MAX_VALUE))
                .isFalse();
        assertThat(Threshold.moreThan(50).metBy(Long.MAX_VALUE / 2 + 1, Long.MAX_VALUE))
                .isTrue();
    }

    @Test
    void equalPercentagesAreStoredAlike() {
        assertThat(Threshold.atLeast(new BigDecimal("50.00"))).isEqualTo(Threshold.atLeast(50));
        assertThat(Threshold.atLeast(new BigDecimal("5E+1")).percent()).hasToString("50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "100.01", "1E+999999999", "1E-999999999"})
    void aPercentageOutOfRangeIsRefused(BigDecimal percent) {
        assertThatThrownBy(() -> Threshold.atLeast(percent)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "2,3,66.67",
        "1,800,0.13",
        "1,20001,0.00",
        "8000,4000,200.00",
        "5,0,0.00",
        "1000000000000000,1,100000000000000000.00"
    })
    void m2_aPrintedPercentageIsRoundedHalfUp(long part, long whole, String printed) {
        assertThat(Percent.of(part, whole)).isEqualTo(printed);
    }
}
