package vn.kiemphieu.system.minutes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Pdf;
import vn.kiemphieu.system.harness.Round;

/** Reads the minutes service's files back, and keeps a copy of each PDF in target/papers for a person to look at. */
final class Papers {
    private Papers() {}

    static byte[] bytes(Api api, String path) {
        return api.call("GET", path, null).bytes();
    }

    static String pdf(Api api, String path, String copy) throws IOException {
        byte[] file = bytes(api, path);
        Files.write(Files.createDirectories(Path.of("target", "papers")).resolve(copy + ".pdf"), file);
        return Pdf.text(file);
    }

    /** The XML of every part of a Word or Excel file, with accented letters as themselves. */
    static String xml(Api api, String path) throws IOException {
        StringBuilder xml = new StringBuilder();
        Path file = Files.write(Files.createTempFile("paper", ".zip"), bytes(api, path));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(".xml")) {
                    xml.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
                }
            }
        } finally {
            Files.delete(file);
        }
        return Pattern.compile("&#x(\\p{XDigit}{2,});")
                .matcher(xml)
                .replaceAll(letter -> Character.toString(Integer.parseInt(letter.group(1), 16)));
    }

    /** Waits for this many versions, and returns the box's view. */
    static JsonNode versions(Round round, int count) {
        return round.meeting()
                .api()
                .getUntil(
                        round.path("minutes", "/minutes"),
                        view -> view.path("versions").size() == count);
    }

    /** Two holders fill one seat: c1 has 612 votes and c2 has 388. */
    static Round counted(Meeting meeting) {
        Round round = meeting.startWith(Map.of("A", 612, "B", 388))
                .election("board", 1, "c1", "c2")
                .open("board")
                .close();
        round.enter("A", Map.of("c1", 612));
        round.enter("B", Map.of("c2", 388));
        versions(round.seal(), 1);
        return round;
    }

    static void appoint(Meeting meeting, String head) {
        meeting.api()
                .put(
                        meeting.path("registration", "/committee"),
                        Map.of(
                                "members",
                                List.of(
                                        Map.of("name", "Phạm Quốc Dũng"),
                                        Map.of("name", head, "head", true),
                                        Map.of("name", "Võ Thị Mỹ Lệ"))));
    }

    /** Waits for registration to hear of the result, too. */
    static void orderRecount(Round round, Map<String, String> order) {
        round.meeting().api().post(round.path("registration", "/recount"), order);
        round.meeting()
                .api()
                .getUntil(
                        round.path("minutes", "/minutes"),
                        view -> view.path("stage").asText().equals("recounting"));
        round.meeting()
                .api()
                .getUntil(
                        round.path("ballot", "/progress"),
                        progress -> progress.path("version").asInt() == 2);
    }
}
