package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.files.sheets.FileFault;

class ColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MA CD;HO TEN;SO CMND/CCCD;TY LE SO HUU (%);SO CP SO HUU",
                "holder_code;fullName;IDNumber;% of shares;NumberOfShares",
                "Mã số cổ đông;Tên cổ đông / Shareholder's name;CCCD/Hộ chiếu;Loại cổ phần;Tổng số cổ phần (*)",
                "MaCoDong;hoten;SoDKSH;Giá trị cổ phần;SoCoPhan",
                "Shareholder ID;Shareholder;Passport;Số phiếu bầu;Số cổ phần có quyền biểu quyết",
                "Mã CĐ;Họ và tên;Số ĐKSH;Tổng số CP không có quyền biểu quyết;Shares at record date",
                "Mã CĐ;Họ và tên;Số ĐKSH;Số cổ phần;Số quyền biểu quyết",
                "Thông tin cổ đông;;;Cổ phần sở hữu;\nMã số;Họ tên;Số CCCD;Tỷ lệ;Số lượng",
                "Công ty Cổ phần Ví Dụ;;Mẫu số một\nCode;Name;ID;Age;Shares"
            })
    void columnsAreFoundByMeaning(String header) throws IOException {
        Outcome read = Outcome.of(header, "A1;Lê An;001200000001;7;500");
        assertThat(read.result()).containsExactly("Lê An=500");
        assertThat(read.holders().get(0).code()).isEqualTo("A1");
        assertThat(read.holders().get(0).idNumber()).isEqualTo("001200000001");
    }

    @Test
    void aTieIsReportedAndAMappingSettlesIt() throws IOException {
        byte[] file = "Họ tên,Số cổ phần 2026,Số cổ phần 2027\nAn,1,2".getBytes(StandardCharsets.UTF_8);
        assertThat(Outcome.of(file).summary().problems().get(0).message().in(Language.VI))
                .contains("B “Số cổ phần 2026”, C “Số cổ phần 2027”");
        assertThat(Outcome.of(file, new Mapping(Map.of(Field.SHARES, 2), null, null, null))
                        .result())
                .containsExactly("An=2");
        assertThat(Outcome.of(file, new Mapping(Map.of(Field.SHARES, 9), null, null, null))
                        .result())
                .containsExactly("no-such-column@1");
    }

    @Test
    void aPartOfTheHoldingIsNeverTakenForAll() throws IOException {
        assertThat(Outcome.of("Họ tên,Số CP lưu ký,Chưa lưu ký", "An,1,2").result())
                .containsExactly("ambiguous-column@1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Ai,Bao nhiêu\n"})
    void aMappingReadsUnknownHeadingsOrNone(String header) throws IOException {
        byte[] file = (header + "An,1\nBình,2").getBytes(StandardCharsets.UTF_8);
        assertThat(Outcome.of(file).result()).hasSize(2).allMatch(problem -> problem.startsWith("missing-column"));
        assertThat(Outcome.of(file, new Mapping(Map.of(Field.NAME, 0, Field.SHARES, 1), null, null, null))
                        .result())
                .containsExactly("An=1", "Bình=2");
    }

    @Test
    void aHeadingOverSeveralColumnsOfFiguresNeedsItsSubheadings() throws IOException {
        String top = "Họ tên,Số cổ phần,,";
        String parts = ",Chưa lưu ký,Lưu ký,Tổng cộng";
        assertThat(Outcome.of(top, "", parts, "An,1,2,3").result()).containsExactly("An=3");
        assertThat(Outcome.of(top, "Ghi chú", parts, "An,1,2,3").result()).containsExactly("ambiguous-column@1");
        assertThat(Outcome.of(top, "An,1,2,3").result()).containsExactly("ambiguous-column@1");
    }

    @Test
    void aNameInTwoColumnsIsJoined() throws IOException {
        assertThat(Outcome.of("Họ,Tên,Số CP", "Tống,An,1", "Lê,Cộng,1").result())
                .containsExactly("Tống An=1", "Lê Cộng=1");
        assertThat(Outcome.of("Họ đệm,Tên,Số CP", "Lê Văn,An,1").result()).containsExactly("Lê Văn An=1");
    }

    @Test
    void anIdentityNumberNeverBecomesACode() throws IOException {
        Outcome read = Outcome.of(
                "Code,Name,ID number,Shares", "CD079200000001,An,079200000001,1", "079200000002,Ba,,1", "X/1,Ca,,1");
        assertThat(read.holders()).extracting(Holder::code).containsExactly("KP-000001", "KP-000002", "X-1");
        assertThat(Outcome.of("Name,CCCD,Shares", "An,079200000001,1").holders())
                .extracting(Holder::code)
                .containsExactly("CD000001");
    }

    @Test
    void spoiltValuesAreRefused() throws IOException {
        assertThat(Outcome.of(
                                "Name,CCCD,Shares",
                                "An,1.23E+11,1",
                                "#REF!,2,1",
                                "a".repeat(301) + ",3,1",
                                ",4,1",
                                "Ba,5,")
                        .result())
                .containsExactly(
                        "digits-lost@2", "formula-error@3", "too-long@4", "missing-value@5", "missing-value@6");
    }

    @Test
    void everyPhraseIsInBothLanguages() {
        List<Phrase> phrases = Stream.<Phrase[]>of(Note.values(), Field.values(), FileFault.values())
                .flatMap(Arrays::stream)
                .toList();
        for (Phrase phrase : phrases) {
            for (String argument : List.of("<0>", "<1>", "<2>")) {
                assertThat(phrase.in(Language.VI, "<0>", "<1>", "<2>").contains(argument))
                        .as(phrase.key())
                        .isEqualTo(phrase.in(Language.EN, "<0>", "<1>", "<2>").contains(argument));
            }
        }
    }
}
