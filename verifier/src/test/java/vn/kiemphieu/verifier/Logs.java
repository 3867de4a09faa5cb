package vn.kiemphieu.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.verifier.report.Report;

/** The exports that are kept as fixtures, and short ways to verify an edited one. */
final class Logs {
    /** What MixedMeeting in the system tests exported from a running system. */
    static final List<String> MIXED = read("mixed-meeting.jsonl");

    private Logs() {}

    static List<String> read(String fixture) {
        try {
            return List.copyOf(Files.readAllLines(Path.of("src/test/resources", fixture)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(List<String> lines) {
        return (String.join("\n", lines) + "\n").getBytes(UTF_8);
    }

    static Report verify(List<String> lines, String... fingerprints) {
        return Verifier.verify(new ByteArrayInputStream(bytes(lines)), new Expected(List.of(fingerprints), null));
    }

    static Report verify(byte[] file) {
        return Verifier.verify(new ByteArrayInputStream(file), Expected.NOTHING);
    }

    static ObjectNode json(String line) {
        try {
            return (ObjectNode) Json.LOG.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The index of the first line of this type that has all these texts. */
    static int index(List<?> lines, String type, String... texts) {
        return IntStream.range(0, lines.size())
                .filter(i -> Stream.concat(Stream.of("\"type\":\"" + type + "\""), Stream.of(texts))
                        .allMatch(lines.get(i).toString()::contains))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + type + " with " + List.of(texts)));
    }

    static String hash(String type, String... texts) {
        return json(MIXED.get(index(MIXED, type, texts))).path("hash").asText();
    }

    /** The code and the type of the event blamed, as in "wrong-result at round-counted". */
    static String finding(Report report) {
        Report.Finding failure = report.failure();
        return failure == null
                ? "holds"
                : failure.code().key()
                        + (failure.at() == null ? "" : " at " + failure.at().type());
    }
}
