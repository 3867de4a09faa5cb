package vn.kiemphieu.papers.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vn.kiemphieu.papers.Document;

class AwkwardTextTest {
    private static final String MARKUP = "=1+1 <b>&amp;</style>'\"\\";

    @ParameterizedTest
    @EnumSource(Format.class)
    void noCharacterFailsADocument(Format format) throws IOException {
        StringBuilder odd = new StringBuilder("Đầu 王 😀 ❤️ " + "😀".repeat(60) + " ");
        IntStream.concat(
                        IntStream.range(0, 0xA1),
                        IntStream.of(0xAD, 0xD800, 'x', 0xDC00, 0xFFFE, 0xFFFF, 0x202E, 0x2028, 0x5D0, 0x10FFFF))
                .forEach(odd::appendCodePoint);
        assertThat(read(format, Samples.minutes(1, odd + " Cuối"))).contains("Đầu", "Cuối", "Vũ Đức Nghĩa");
    }

    @Test
    void aCharacterComesFromTheFallbackFontOrIsShownAsMissing() throws IOException {
        assertThat(read(Format.PDF, Samples.minutes(1, "An ☎ 王"))).contains("An ☎ □");
    }

    @Test
    void markupAndFormulasStayText() throws IOException {
        Document document = Samples.minutes(1, MARKUP);
        assertThat(read(Format.PDF, document)).contains("Trưởng ban: " + MARKUP, "BB-BKP · " + MARKUP);
        assertThat(read(Format.DOCX, document)).contains("Trưởng ban:\t\t" + MARKUP, "BB-BKP · " + MARKUP);
        assertThat(read(Format.HTML, document))
                .contains("=1+1 &lt;b&gt;&amp;amp;&lt;/style&gt;")
                .containsOnlyOnce("</style>");
    }

    @Test
    void aPageRefersToNothingOutsideItself() throws IOException {
        assertThat(read(Format.HTML, Samples.card("A-1")))
                .contains("src=\"data:image/png")
                .doesNotContainPattern("src=\"(?!data:)|href|url\\(|@import|<script");
    }

    @Test
    void wordGetsRepeatedHeadersPicturesAndPageNumbers() throws IOException {
        try (XWPFDocument file =
                new XWPFDocument(new ByteArrayInputStream(Format.DOCX.bytes(Samples.minutes(30, Samples.NAME))))) {
            assertThat(file.getTables())
                    .filteredOn(table -> table.getRow(0).isRepeatHeader())
                    .singleElement()
                    .satisfies(table -> {
                        assertThat(table.getRows()).hasSize(32);
                        assertThat(table.getRow(31).getCell(1).getText()).isEqualTo("9.876.543.210.123");
                    });
            assertThat(file.getAllPictures()).hasSize(1);
            assertThat(file.getFooterList().get(0)._getHdrFtr().xmlText()).contains("NUMPAGES");
        }
    }

    private static String read(Format format, Document document) throws IOException {
        byte[] bytes = format.bytes(document);
        if (format == Format.DOCX) {
            try (var words = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(bytes)))) {
                return words.getText();
            }
        }
        return format == Format.PDF ? Printed.of(bytes).text() : new String(bytes, StandardCharsets.UTF_8);
    }
}
