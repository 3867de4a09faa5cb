package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.kiemphieu.core.text.Language;

class SampleRegistersTest {
    @ParameterizedTest
    @ValueSource(strings = {"depository.xlsx", "depository-resaved.csv"})
    void theDepositoryListIsReadUntouched(String file) throws IOException {
        Outcome read = Outcome.sample(file);
        assertThat(read.result()).hasSize(55).contains("Kiều Bá Thước=700", "Kiều Bá Thước=2500");
        assertThat(read.summary().shares()).isEqualTo(3_200_833_960L);
        assertThat(read.warnings()).containsExactly("two-issue-dates@60");
        assertThat(read.holders().get(4))
                .isEqualTo(new Holder(
                        22,
                        "ND000005",
                        "Đặng Thị Mỹ Duyên",
                        "000777000111",
                        "02/08/2022",
                        "5 Đường Mẫu, Hà Nội",
                        "cd5@example.org",
                        "",
                        18_600));
        assertThat(read.summary().mapping().columns()).containsEntry(Field.SHARES, 26);
        assertThat(read.summary().columns()).contains(new Column(26, "Số lượng quyền phân bổ * / Tổng cộng", "1"));
        assertThat(Outcome.of(Outcome.SAMPLES.resolve(file), read.summary().mapping()))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "excel-97.xls",
                "windows-1258.csv",
                "unicode-text.txt",
                "decomposed-accents.csv",
                "english-with-total.csv"
            })
    void everyWayOfSavingGivesTheSameHolders(String file) throws IOException {
        Outcome read = Outcome.sample(file);
        assertThat(read.result())
                .hasSize(51)
                .contains("Đặng Thị Mỹ Duyên=18600", "Tập đoàn Mẫu, Chi nhánh \"Sông Xanh\"=3100000000");
        assertThat(read.summary().shares()).isEqualTo(3_165_161_710L);
        assertThat(read.holders().get(4).idNumber()).isEqualTo("000777000111");
    }

    @Test
    void aWrongTotalIsRefusedUnlessAccepted() throws IOException {
        Outcome read = Outcome.sample("depository-wrong-total.xlsx");
        assertThat(read.result()).containsExactly("total@84");
        assertThat(read.summary().mismatches().get(0).counted()).isEqualTo(3_200_833_960L);
        assertThat(read.summary().usable(true)).isTrue();
    }

    @Test
    void everyBadRowIsNamedWithItsValueAndTheFix() throws IOException {
        Outcome read = Outcome.sample("bad-shares.csv");
        assertThat(read.result()).containsExactly("bad-shares@4", "bad-shares@10", "bad-shares@21");
        assertThat(read.summary().problems().get(0).message().in(Language.EN))
                .isEqualTo("Row 4, column D: “12,5” is not a whole number of shares. Write it as 18600 or 18,600.");
        assertThat(Outcome.sample("code-twice.csv").result()).containsExactly("code-twice@13");
    }
}
