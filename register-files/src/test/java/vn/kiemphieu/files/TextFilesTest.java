package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "UTF-32LE"})
    void theEncodingIsDetected(String encoding) throws IOException {
        String text = (encoding.contains("32") ? "\ufeff" : "") + "Họ tên;Số CP\r\nĐỗ Thị Ánh;1.000";
        assertThat(Outcome.of(text.getBytes(Charset.forName(encoding))).result())
                .containsExactly("Đỗ Thị Ánh=1000");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|", "^"})
    void commasInValuesDoNotHideTheSeparator(String separator) throws IOException {
        String text = "Name@Shares\nAn, Bình, Co@1,000,000".replace("@", separator);
        assertThat(Outcome.of(text).result()).containsExactly("An, Bình, Co=1000000");
    }

    @Test
    void aSepLineIsObeyedAndIsNotARow() throws IOException {
        assertThat(Outcome.of("\ufeffsep=*", "Name*Shares", "An*x").result()).containsExactly("bad-shares@2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "18600",
                "18.600",
                "18,600",
                "18 600",
                "18\u00a0600",
                "18600.0",
                "18.600,00",
                "18,600.00",
                "'18600",
                "18.600 CP"
            })
    void sharesAreReadHoweverGrouped(String written) throws IOException {
        assertThat(Outcome.of("Name;Shares", "An;" + written).result()).containsExactly("An=18600");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"18.6", "18,60", "0.500", "1.86E+04", "(100)", "18.600,5", "1,000.000,000", "5%", "18600.000"})
    void doubtfulSharesAreRefused(String written) throws IOException {
        assertThat(Outcome.of("Name;Shares", "An;" + written).result()).containsExactly("bad-shares@2");
    }

    @Test
    void anUnquotedSeparatorOrAnOpenQuoteIsRefused() throws IOException {
        assertThat(Outcome.of("Name,Shares", "An,18,600").result()).containsExactly("extra-cells@2");
        assertThat(Outcome.of("Name,Shares,Note", "An,18,600,").result()).containsExactly("extra-cells@2");
        assertThat(Outcome.of("Name,Shares", "\"An,1", "\"Bình\",2").result()).containsExactly("broken-quotes@2");
    }

    @Test
    void invisibleCharactersAreDroppedAndBadBytesNamed() throws IOException {
        assertThat(Outcome.of("Name,Shares", "\" Lê\u200b \0 Văn\r\nÐức\",1").result())
                .containsExactly("Lê Văn Đức=1");
        byte[] bytes = "Họ tên,Số cổ phần\nAn,1\nBa,2".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0xe0;
        assertThat(Outcome.of(bytes).result()).containsExactly("bad-bytes@3");
    }

    @ParameterizedTest
    @CsvSource({"%PDF-1.7,pdf@0", "<html><table>,markup@0", "<?xml version,markup@0", "'',empty-file@0"})
    void otherFilesAreRefusedByName(String start, String refusal) throws IOException {
        assertThat(Outcome.of(start).result()).containsExactly(refusal);
    }

    @Test
    void foldingIgnoresAccentsCaseAndSpacing() {
        String name = "  ĐẶNG\u00a0Thị  Mỹ Ươn ";
        assertThat(Accents.fold(name)).isEqualTo("dang thi my uon");
        assertThat(Accents.fold(Normalizer.normalize(name, Normalizer.Form.NFD)))
                .isEqualTo("dang thi my uon");
    }

    @Test
    void thousandsThatSpillIntoTheNextColumnAreRefused() throws IOException {
        assertThat(Outcome.of("Họ tên,Số cổ phần,Ghi chú", "An,1,500", "Bình,200,", "Chi,12,000")
                        .result())
                .containsExactly("split-shares@2", "split-shares@4");
        assertThat(Outcome.of("Name,Shares,Address,Note", "An,1,500,Huế").result())
                .containsExactly("split-shares@2");
    }

    @Test
    void aColumnOfFiguresBesideTheSharesIsNoSpill() throws IOException {
        Outcome full = Outcome.of("Name,Shares,Room", "An,1,500", "Bình,2000,12");
        assertThat(full.result()).containsExactly("An=1", "Bình=2000");
        assertThat(full.warnings()).doesNotContain("shares-may-be-split@2");
        assertThat(Outcome.of("Name,Shares,Room", "An,1,500", "Bình,2000,12", "Chi,7,")
                        .warnings())
                .contains("shares-may-be-split@2");
        assertThat(Outcome.of("Name;Shares;Note", "An;1;500").result()).containsExactly("An=1");
    }
}
