package vn.kiemphieu.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.verifier.Logs.MIXED;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Place;
import vn.kiemphieu.verifier.report.Report;

class SavedDifferentlyTest {
    private static final String TEXT = String.join("\n", MIXED) + "\n";

    static Stream<Arguments> files() {
        String windows = "\ufeff" + TEXT.replace("\n", "\r\n");
        return Stream.of(
                Arguments.of("no last line break", TEXT.strip().getBytes(UTF_8)),
                Arguments.of("Notepad", windows.getBytes(UTF_8)),
                Arguments.of("PowerShell", windows.getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-16, high byte first", windows.getBytes(StandardCharsets.UTF_16BE)),
                Arguments.of("UTF-16 without a mark", TEXT.getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("blank lines", ("\n" + TEXT.replace("\n", "\n \t\n\n")).getBytes(UTF_8)),
                Arguments.of("indented", TEXT.indent(2).getBytes(UTF_8)),
                Arguments.of(
                        "escaped and spaced, as by Python",
                        rewritten(Json.LOG.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII))
                                .replace("\",\"", "\", \"")
                                .getBytes(UTF_8)),
                Arguments.of(
                        "over several lines, as by jq",
                        rewritten(Json.LOG.writerWithDefaultPrettyPrinter()).getBytes(UTF_8)),
                Arguments.of(
                        "numbers as fractions",
                        TEXT.replace("\"shares\":4000", "\"shares\":4.0e3").getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void givesTheSameReport(String saved, byte[] file) {
        assertThat(Logs.verify(file))
                .isEqualTo(Logs.verify(MIXED))
                .extracting(Report::outcome)
                .isEqualTo(Report.Outcome.HOLDS);
    }

    @Test
    void aFailureIsAtTheLineThatAnEditorShows() {
        byte[] file = TEXT.replace("\n", "\r\n\r\n")
                .replaceFirst("holders-listed", "holders-lifted")
                .getBytes(StandardCharsets.UTF_16);

        assertThat(Logs.verify(file).failure().at()).isEqualTo(new Place(3, "registration", 2L, "holders-lifted"));
    }

    @Test
    void whatIsNoLogIsUnreadableAndNotForged() {
        Forgery later = new Forgery();
        later.event("attendee-left").put("version", 2);
        Map<String, Object> sorted = new TreeMap<>();
        Logs.json(MIXED.get(0)).properties().forEach(field -> sorted.put(field.getKey(), field.getValue()));

        List<Report> reports = List.of(
                Logs.verify(new byte[0]),
                Logs.verify(List.of("{\"status\":401,\"code\":\"no-token\"}")),
                Logs.verify(new byte[17 << 20]),
                Logs.verify(Json.bytes(Json.LOG, sorted)),
                Logs.verify(later.signed()),
                Verifier.verify(Path.of("no such file"), Expected.NOTHING),
                Verifier.verify(Path.of("src"), Expected.NOTHING));

        assertThat(reports).extracting(Report::outcome).containsOnly(Report.Outcome.UNREADABLE);
        assertThat(reports)
                .extracting(report -> report.failure().code())
                .containsExactly(
                        Fault.NOT_A_LOG,
                        Fault.NOT_A_LOG,
                        Fault.NOT_A_LOG,
                        Fault.KEYS_REORDERED,
                        Fault.NEWER_RELEASE,
                        Fault.NO_SUCH_FILE,
                        Fault.CANNOT_READ);
    }

    private static String rewritten(ObjectWriter writer) {
        StringBuilder text = new StringBuilder();
        try {
            for (String line : MIXED) {
                text.append(writer.writeValueAsString(Logs.json(line))).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
