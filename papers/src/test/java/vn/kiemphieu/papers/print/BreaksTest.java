package vn.kiemphieu.papers.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

class BreaksTest {
    @Test
    void aDateStaysOnOneLine() throws IOException {
        DocumentBuilder page = Document.of(PageSize.A4, Wording.VI);
        IntStream.range(0, 12).forEach(n -> page.note(Text.of("a ".repeat(n) + "ngày 20/12/2026 ".repeat(8))));
        assertThat(Printed.of(page.build()).text().split("20/12/2026", -1)).hasSize(12 * 8 + 1);
    }

    @Test
    void blocksKeptTogetherShareAPageWithTheirHeading() throws IOException {
        DocumentBuilder page = Document.of(PageSize.A4, Wording.VI);
        for (int lines = 22; lines < 36; lines++) {
            IntStream.range(0, lines).forEach(n -> page.paragraph(Text.of("Dòng")));
            page.heading(Text.of("Mục"))
                    .together(all -> all.notice(Text.of(Samples.FINGERPRINT))
                            .sideBySide(
                                    76,
                                    left -> left.note(Text.of("mã ở trên")),
                                    right -> right.qrCode(Samples.FINGERPRINT, Text.of("QR"))))
                    .pageBreak();
        }
        List<String> pages = Printed.of(page.build()).pages();
        assertThat(pages)
                .filteredOn(text -> text.contains("Mục"))
                .hasSize(14)
                .allSatisfy(text -> assertThat(text).contains(Samples.FINGERPRINT, "mã ở trên", "QR"))
                .anyMatch(text -> text.contains("Dòng"))
                .anyMatch(text -> !text.contains("Dòng"));
    }
}
