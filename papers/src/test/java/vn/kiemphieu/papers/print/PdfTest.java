package vn.kiemphieu.papers.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BarcodeFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

class PdfTest {
    @Test
    void everyVietnameseLetterReadsBackInEveryStyleHoweverComposed() throws IOException {
        String letters = "àáảãạ ăằắẳẵặ âầấẩẫậ đ èéẻẽẹ êềếểễệ ìíỉĩị òóỏõọ ôồốổỗộ ơờớởỡợ ùúủũụ ưừứửữự ỳýỷỹỵ fi";
        Text text = Text.of(Normalizer.normalize(letters, Normalizer.Form.NFD));
        for (Text styled : List.of(text, text.bold(), text.italic(), text.bold().italic())) {
            Document document = Document.of(PageSize.A4_LANDSCAPE, Wording.VI)
                    .note(styled)
                    .note(styled.upperCase())
                    .build();
            assertThat(Printed.of(document).text()).contains(letters, letters.toUpperCase(Locale.ROOT));
        }
    }

    @Test
    void thirtyLongNamesLeaveEveryTotalWholeAndEveryPageHeadedAndNumbered() throws IOException {
        Printed printed = Printed.of(Samples.minutes(30, Samples.NAME));
        for (int i = 0; i <= 30; i++) {
            assertThat(printed.text()).contains(Language.VI.number(Samples.TOTAL - i));
        }
        assertThat(printed.pages().get(1))
                .contains(
                        "Ứng cử viên",
                        "Biên bản số 01/BB-BKP",
                        "Trang 2/" + printed.pages().size());
        assertThat(printed.rightmostMm()).isBetween(185.0, 192.3);
    }

    @Test
    void aNameWithoutSpacesStaysWithinTheMargins() throws IOException {
        Printed printed = Printed.of(Samples.minutes(2, "W".repeat(200)));
        assertThat(printed.rightmostMm()).isLessThan(192.3);
        assertThat(printed.text().chars().filter(c -> c == 'W').count()).isGreaterThanOrEqualTo(6 * 200);
    }

    @ParameterizedTest
    @EnumSource(PageSize.class)
    void typeShrinksRatherThanLetSixTotalsWrapOrCollide(PageSize size) throws IOException {
        Table.Builder table = Table.of(Collections.nCopies(6, Column.number(Text.of("Số"), 1)))
                .total(Collections.nCopies(6, Wording.VI.number(Samples.TOTAL)).toArray(Cell[]::new));
        Printed printed = Printed.of(Document.of(size, Wording.VI).table(table).build());
        assertThat(printed.text()).contains(String.join(" ", Collections.nCopies(6, "9.876.543.210.123")));
        assertThat(printed.rightmostMm()).isLessThan(size.width - size.margin);
    }

    @Test
    void aTotalInAParagraphIsNeverBroken() throws IOException {
        DocumentBuilder document = Document.of(PageSize.A5, Wording.VI);
        for (int i = 0; i < 30; i++) {
            document.note(Text.of("a ".repeat(30 + i))
                    .plus(Wording.VI.number(Samples.TOTAL).bold())
                    .plus(" và 9,876,543,210,123"));
        }
        String text = Printed.of(document.build()).text();
        assertThat(text.split("9\\.876\\.543\\.210\\.123", -1)).hasSize(31);
        assertThat(text.split("9,876,543,210,123", -1)).hasSize(31);
    }

    @Test
    void signaturesShareAPageWithEachOtherAndWithWhatTheySign() throws IOException {
        for (int rows = 1; rows < 16; rows++) {
            List<String> pages = Printed.of(Samples.minutes(rows, "Lý Văn Tám")).pages();
            assertThat(pages.get(pages.size() - 1))
                    .contains("đọc lại trước Đại hội", "TRƯỞNG BAN", "Lê Văn Ẩn", "Vũ Đức Nghĩa");
        }
    }

    @Test
    void aHeadingAndATableHeaderAreNeverLeftAtTheFootOfAPage() throws IOException {
        for (int lines = 29; lines < 40; lines++) {
            DocumentBuilder document = Document.of(PageSize.A4, Wording.VI);
            Collections.nCopies(lines, Text.of("Dòng")).forEach(document::paragraph);
            document.heading(Text.of("Mục")).add(Samples.annex(5).blocks().get(0));
            for (String page : Printed.of(document.build()).pages()) {
                assertThat(page.contains("Mục")).as(page).isEqualTo(page.contains("CD1"));
                assertThat(page.contains("STT")).as(page).isEqualTo(page.contains("CD"));
            }
        }
    }

    @Test
    void aLongTableStartsInPlaceAndItsTotalNeverStandsAlone() throws IOException {
        for (int rows = 60; rows < 80; rows++) {
            Table.Builder table = Table.of(Column.text(Text.of("Mã"), 1));
            Collections.nCopies(rows, Text.of("CD")).forEach(table::row);
            Document document = Document.of(PageSize.A4, Wording.VI)
                    .note(Text.of("Mở đầu"))
                    .table(table.total(Text.of("Tổng")))
                    .signatures(List.of(new Block.Signer(Text.of("Chủ tọa"), Text.of("Lê An"))))
                    .build();
            assertThat(Printed.of(document).pages())
                    .as("%d rows", rows)
                    .filteredOn(page -> page.contains("Mở đầu") || page.contains("Tổng"))
                    .hasSize(2)
                    .allMatch(page -> page.contains("CD"));
        }
    }

    @Test
    void emptyBlocksPrintAsNothing() throws IOException {
        Document document = Document.of(PageSize.A5, Wording.EN)
                .table(Table.of(Column.text(Text.EMPTY, 1)))
                .bullets(List.of())
                .signatures(List.of())
                .paragraph(Text.EMPTY)
                .build();
        assertThat(Printed.of(document).pages()).singleElement().matches(String::isBlank);
    }

    @Test
    void aPageBreakStartsOneNewPage() throws IOException {
        Document document = Document.of(PageSize.A4, Wording.VI)
                .note(Text.of("một"))
                .pageBreak()
                .note(Text.of("hai"))
                .build();
        assertThat(Printed.of(document).pages()).map(String::strip).containsExactly("một", "hai");
    }

    @Test
    void codesScanFromThePage() throws Exception {
        byte[] card = Format.PDF.bytes(Samples.card("A-0042"));
        assertThat(Printed.scan(card, 0, BarcodeFormat.QR_CODE)).isEqualTo(Samples.LINK);
        assertThat(Printed.scan(card, 0, BarcodeFormat.CODE_128)).isEqualTo("A-0042");
    }

    @Test
    void whatCode128CannotHoldBecomesAQrCode() throws Exception {
        for (String value : List.of("CĐ-0042", Samples.FINGERPRINT)) {
            assertThat(Printed.scan(Format.PDF.bytes(Samples.ballot(value)), 0, BarcodeFormat.QR_CODE))
                    .isEqualTo(value);
        }
    }

    @Test
    void aBatchGivesEachBallotItsOwnPageAndBarcode() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(IntStream.range(0, 3).mapToObj(i -> Samples.ballot(Samples.SERIAL + i)), out);
        assertThat(Printed.of(out.toByteArray()).pages())
                .hasSize(3)
                .allMatch(page -> page.contains("PHIẾU BẦU CỬ") && !page.contains("Trang"));
        for (int i = 0; i < 3; i++) {
            assertThat(Printed.scan(out.toByteArray(), i, BarcodeFormat.CODE_128))
                    .isEqualTo(Samples.SERIAL + i);
        }
    }

    @Test
    void anEmptyBatchIsRefused() {
        assertThatThrownBy(() -> Pdf.write(Stream.of(), OutputStream.nullOutputStream()))
                .hasMessageContaining("no document");
    }

    @Test
    void theSameDocumentGivesTheSameBytesOnAnyThread() {
        byte[] first = Format.PDF.bytes(Samples.minutes(9, "Ông 王 ☎"));
        Pdf.warmUp();
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> Format.PDF.bytes(Samples.minutes(9, "Ông 王 ☎")))
                        .toList())
                .allMatch(bytes -> Arrays.equals(bytes, first));
    }
}
