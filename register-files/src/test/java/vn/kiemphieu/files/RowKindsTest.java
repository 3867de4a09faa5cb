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

    @ParameterizedTest
    @ValueSource(strings = {"T.Cộng,", "Toàn công ty,", "Chung cuộc,", "Chung cuộc,2", "Cong,"})
    void aRowThatLacksWhatTheOthersHaveAndSumsThemIsATotal(String label) throws IOException {
        Outcome read = Outcome.of(
                "STT,Họ tên,CCCD,Số cổ phần", "1,An,079180000101,100", "2,Bình,079180000102,200", "," + label + ",300");
        assertThat(read.result()).containsExactly("An=100", "Bình=200");
        assertThat(read.warnings()).containsExactly("codes-assigned@0", "taken-as-total@4");
    }

    @Test
    void aShortenedLabelIsATotal() throws IOException {
        assertThat(Outcome.of("Họ tên,Số CP", "An,100", "Bình,200", "TC,300").result())
                .containsExactly("An=100", "Bình=200");
        assertThat(Outcome.of("STT,Họ tên,Số CP", "1,An,100", "2,Bình,200", ",T.Cộng,301")
                        .result())
                .containsExactly("total@4");
    }

    @Test
    void aHolderMayOwnExactlyHalf() throws IOException {
        Outcome identified = Outcome.of("Họ tên,CCCD,Số CP", "An,01,100", "Bình,02,200", "Chi,03,300");
        assertThat(identified.result()).containsExactly("An=100", "Bình=200", "Chi=300");
        assertThat(identified.warnings()).containsExactly("codes-assigned@0");

        Outcome bare = Outcome.of("Họ tên,Số CP", "An,100", "Bình,200", "Chi,300");
        assertThat(bare.result()).containsExactly("An=100", "Bình=200", "Chi=300");
        assertThat(bare.warnings()).contains("may-be-total@4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cong", "Tong", "Cong Trang"})
    void aNameWithoutAccentsIsKeptWithAWarning(String name) throws IOException {
        for (int shares : new int[] {100, 70}) {
            Outcome read = Outcome.of("Ho ten,So co phan", "An,100", name + "," + shares, "Binh,5");
            assertThat(read.result()).containsExactly("An=100", name + "=" + shares, "Binh=5");
            assertThat(read.warnings()).contains("may-be-total@3");
        }
    }

    @Test
    void aFamilyNameWithoutAccentsIsNoTotal() throws IOException {
        assertThat(Outcome.of("Ho dem,Ten,So co phan", "Le,An,100", "Tong,Binh,100")
                        .result())
                .containsExactly("Le An=100", "Tong Binh=100");
    }
}
