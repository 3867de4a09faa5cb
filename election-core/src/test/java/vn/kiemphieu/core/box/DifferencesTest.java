package vn.kiemphieu.core.box;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.rules.Defect;

class DifferencesTest {
    @Test
    void b4_oneNumberKeyedInTwoWaysIsNoDifference() {
        Entry first = paper(Map.of("a", Mark.of("6.000"), "b", Mark.of("x"), "c", Mark.of("12,5%")));
        Entry second = paper(Map.of("a", Mark.of("6000"), "b", Mark.of("X"), "c", Mark.of("12.50 %")));

        assertThat(Differences.between(first, second).none()).isTrue();
    }

    @Test
    void eachFieldThatDiffersIsNamed() {
        Entry first = paper(
                Map.of(
                        "a",
                        Mark.of("50"),
                        "b",
                        Mark.of("1,5"),
                        "c",
                        Mark.tick(),
                        "d",
                        Mark.of("0"),
                        "e",
                        Mark.strike()),
                Defect.UNSIGNED,
                Defect.DAMAGED);
        Entry second = paper(
                Map.of("a", Mark.of("50%"), "b", Mark.of("2,5"), "c", Mark.strike(), "e", Mark.strike()),
                Defect.DAMAGED);

        assertThat(Differences.between(first, second))
                .isEqualTo(new Differences(List.of("a", "b", "c", "d"), List.of(), List.of(Defect.UNSIGNED)));
    }

    private static Entry paper(Map<String, Mark> marks, Defect... defects) {
        return new Entry("salt", "serial", new Paper(marks, List.of(defects)), null, null, null);
    }
}
