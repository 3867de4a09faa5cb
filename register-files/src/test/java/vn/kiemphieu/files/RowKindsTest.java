package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowKindsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tổng công ty Sông Xanh",
                "Cộng đồng Xanh",
                "Tống Văn An",
                "Công ty A",
                "Total Example Ltd",
                "Công",
                "Tống Công",
                "B",
                "Vi",
                "Cổ đông 1",
                "Tổ chức A"
            })
    void aNameThatStartsLikeATotalIsAHolder(String name) throws IOException {
        assertThat(Outcome.of("Họ tên,Số CP", "An,5", name + ",5").result()).containsExactly("An=5", name + "=5");
        assertThat(Outcome.of("Họ tên,CCCD,Số CP", "An,01,5", name + ",02,5").result())
                .containsExactly("An=5", name + "=5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Tổng cộng,",
                "TONG CONG,,",
                ",Cộng,",
                "Total,2 holders,",
                ",Tổng số cổ phần,",
                ",Tổng cộng,2",
                ",Cộng,2",
                ",,Tổng cộng (I+II)",
                "3,Tổng,"
            })
    void aTotalIsCheckedWhereverItsLabelStands(String label) throws IOException {
        String rows = "STT,Họ tên,CCCD,Số CP\n1,An,01,5\n2,Ba,02,7\n" + label;
        assertThat(Outcome.of(rows + ",12").result()).containsExactly("An=5", "Ba=7");
        assertThat(Outcome.of(rows + ",13").result()).containsExactly("total@4");
    }

    @Test
    void aGrandTotalThatMissesASectionDiffers() throws IOException {
        assertThat(Outcome.of("Họ tên,Số CP", "An,5", "Cộng,5", "Ba,7", "Tổng cộng,7")
                        .summary()
                        .mismatches())
                .containsExactly(new Mismatch(5, 7, 12));
    }

    @Test
    void aTotalMayStandAboveItsRows() throws IOException {
        String rows = "Họ tên,Số CP\nTổng cộng,15\nI. Cá nhân,%d\nAn,5\nBa,7\nII. Tổ chức,3\nCa,3";
        assertThat(Outcome.of(rows.replace("%d", "12")).result()).containsExactly("An=5", "Ba=7", "Ca=3");
        assertThat(Outcome.of(rows.replace("%d", "11")).summary().mismatches())
                .containsExactly(new Mismatch(3, 11, 12));
    }

    @Test
    void pageHeadersSignaturesAndEmptyHoldingsAreLeftOut() throws IOException {
        String head = "Danh sách cổ đông\nSTT,Họ tên,CCCD,Số CP\n(1),(2),(3),(4)";
        Outcome read = Outcome.of(
                head,
                "1,An,01,5",
                "Trang 1/2",
                "",
                head,
                "2,Ba,02,0",
                "3,Ca,03,7",
                ",,,12",
                ",Người lập,,Giám đốc",
                ",Lê An,,Lê Ba");
        assertThat(read.result()).containsExactly("An=5", "Ca=7");
        assertThat(read.warnings()).containsExactly("codes-assigned@0", "zero-shares@10");
    }

    @Test
    void aSecondTableWithOtherColumnsIsRefused() throws IOException {
        assertThat(Outcome.of("STT,Họ tên,Số CP", "1,An,5", ",Cộng,5", "Số CP,Họ tên,STT", "70,Ba,1")
                        .result())
                .containsExactly("second-header@4");
    }

    @Test
    void onlyTheFirstHundredProblemsAreListed() throws IOException {
        Summary summary = Outcome.of("Name,Shares\n" + "An,x\n".repeat(250)).summary();
        assertThat(summary.problems()).hasSize(100);
        assertThat(summary.problemCount()).isEqualTo(250);
    }
}
