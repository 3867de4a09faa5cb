package vn.kiemphieu.system.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static vn.kiemphieu.system.tally.Plays.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.client.Answer;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.log.proof.SigningKey;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.verifier.Expected;
import vn.kiemphieu.verifier.Verifier;

@ExtendWith(SharedSystem.class)
class ExportIT {
    @Test
    void marksAreWithheldUntilASealCoversThem(RunningSystem system) throws Exception {
        Round round = Plays.enterPapers(Plays.openRound(system));
        system.staff()
                .getUntil(
                        round.meeting().path("tally", "/boxes"),
                        boxes -> boxes.at("/0/progress/papers").asInt() == 2);

        List<JsonNode> open = export(round);
        assertThat(ofType(open, "ballot-entered")).hasSize(2).noneMatch(line -> line.has("entry"));
        assertThat(texts(last(open).at("/data/withheld"), "")).containsExactly("elections/board/rounds/1");

        Plays.announce(round.seal());
        List<JsonNode> sealed = export(round);
        assertThat(ofType(sealed, "ballot-entered")
                        .get(0)
                        .at("/entry/paper/marks/c1/written")
                        .asText())
                .isEqualTo("1173");
        assertThat(last(sealed).at("/data/withheld")).isEmpty();

        List<JsonNode> reopened = export(Plays.reopenAndCorrect(round));
        assertThat(ofType(reopened, "ballot-entered")).hasSize(2).allMatch(line -> line.has("entry"));
        assertThat(ofType(reopened, "entry-corrected")).hasSize(1).noneMatch(line -> line.has("entry"));
        assertThat(last(reopened).at("/data/withheld")).hasSize(1);
    }

    @Test
    void anEndedMeetingIsExportedWholeAndInOrder(RunningSystem system) throws Exception {
        Round round = Plays.reopenAndCorrect(Plays.announce(Plays.counted(system)));
        Plays.secondVersion(round);
        Meeting meeting = Plays.announce(round).meeting();
        system.staff().post(meeting.path("registration", "/end"));
        system.staff()
                .getUntil(
                        meeting.path("tally", "/history?type=log-closed"),
                        page -> page.path("total").asInt() == 1);

        List<JsonNode> lines = export(round);

        assertThat(texts(lines, "/type"))
                .startsWith("meeting-created")
                .containsSubsequence(
                        "voting-closed",
                        "voting-cut-off",
                        "box-sealed",
                        "round-counted",
                        "result-announced",
                        "recount-ordered",
                        "box-reopened",
                        "box-sealed",
                        "round-counted",
                        "meeting-ended")
                .endsWith("log-closed", "log-exported");
        List<JsonNode> events = lines.subList(0, lines.size() - 1);
        assertThat(texts(events, "/time").stream().map(Instant::parse).toList()).isSorted();
        JsonNode summary = last(lines);
        assertThat(summary.at("/data/heads")).hasSize(3).isEqualTo(last(events).at("/data/heads"));
        assertThat(texts(summary.at("/data/results"), "")).isEqualTo(texts(ofType(lines, "round-counted"), "/hash"));
        assertThat(summary.at("/data/order").asText()).isEqualTo(Sha256.of(String.join("", texts(events, "/hash"))));
        assertThat(SigningKey.verifies(
                        lines.get(0).at("/data/signingKey").asText(),
                        summary.path("hash").asText(),
                        summary.path("signature").asText()))
                .isTrue();
        assertThat(lines.toString()).doesNotContain("079100000001");
        await().untilAsserted(() -> assertThat(Files.readString(system.folder().log("tally"), UTF_8))
                .containsPattern("log-exported account=staff-\\S+ meeting=" + meeting.id() + " time=\\S+ events="
                        + events.size()));
    }

    @Test
    void anUnknownMeetingIsRefused(RunningSystem system) {
        system.staff().refused(404, "unknown-meeting", "GET", "/tally/api/v1/meetings/no-such-meeting/log", null);
    }

    /** Every export must verify, whatever it withholds. */
    private static List<JsonNode> export(Round round) throws Exception {
        Answer answer = round.meeting().api().call("GET", round.meeting().path("tally", "/log"), null);
        assertThat(answer.header("Content-Type")).startsWith("application/x-ndjson");
        var verified = Verifier.verify(new ByteArrayInputStream(answer.bytes()), Expected.NOTHING);
        assertThat(verified.failure()).isNull();
        return answer.text().lines().map(Plays::json).toList();
    }

    private static List<JsonNode> ofType(List<JsonNode> lines, String type) {
        return lines.stream()
                .filter(line -> line.path("type").asText().equals(type))
                .toList();
    }

    private static JsonNode last(List<JsonNode> lines) {
        return lines.get(lines.size() - 1);
    }
}
