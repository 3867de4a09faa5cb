package vn.kiemphieu.system.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.demo.Play;
import vn.kiemphieu.launcher.demo.Played;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** The command on a fresh export. The verifier's own tests try each kind of tampering on a kept one. */
@ExtendWith(SharedSystem.class)
class VerifyIT {
    private static final Path FOLDER = Path.of("target/audit").toAbsolutePath();

    private static MixedMeeting meeting;
    private static String export;
    private static Path file;

    @BeforeAll
    static void play(RunningSystem system) throws IOException {
        meeting = new MixedMeeting(system);
        export = meeting.play();
        file = save("mixed-meeting.jsonl", export);
    }

    @Test
    void aMeetingOfPapersPhonesPollsAndARecountHolds() {
        List<Object> arguments = new ArrayList<>(List.of("verify", "--fingerprint"));
        arguments.addAll(List.of(meeting.recount.toUpperCase(Locale.ROOT).split("(?<=\\G.{4})")));
        arguments.addAll(List.of("--fingerprint", meeting.firstCount, file));

        assertThat(Launched.kiemphieu(arguments.toArray()).outputAtExit(0))
                .contains(
                        "elections/board/rounds/2, version 2, which stands",
                        "version 1, which a recount has superseded",
                        "c3: 4,000 (40.00%), Tied");
    }

    @Test
    void anExportTakenDuringTheCountHoldsWithItsMarksWithheld() throws IOException {
        Path early = save("while-counting.jsonl", meeting.exportWhileCounting);

        JsonNode report =
                Json.LOG.readTree(Launched.kiemphieu("verify", early, "--json").outputAtExit(0));

        assertThat(report.at("/meeting/boxes").findValuesAsText("marksWithheld"))
                .containsExactly("false", "false", "false", "true");
    }

    @Test
    void theDemosLogHolds(RunningSystem system) throws IOException {
        Played played = Play.on(system.admin().client(), 1, LocalDate.of(2027, 4, 20), FOLDER);
        Path log = save("demo-meeting.jsonl", Files.readString(played.folder().resolve("log.jsonl")));

        assertThat(Launched.kiemphieu("verify", log).outputAtExit(0))
                .contains("(elections/supervisory/rounds/2): announced");
    }

    @Test
    void tamperingExitsWithOneAndNamesTheEvent() throws IOException {
        Path changed =
                save("changed.jsonl", export.replace("\"votes\":8000,\"percent\"", "\"votes\":9000,\"percent\""));

        assertThat(Launched.kiemphieu(Map.of("KIEMPHIEU_LANG", "vi"), "verify", changed)
                        .outputAtExit(1))
                .contains("NHẬT KÝ KHÔNG HỢP LỆ", "round-counted", "[event-changed]");
        assertThat(Launched.kiemphieu("verify", file, "--fingerprint", "0".repeat(64))
                        .outputAtExit(1))
                .contains("[fingerprint-not-found]");
    }

    @Test
    void whatCannotBeReadExitsWithTwo() {
        assertThat(Launched.kiemphieu("verify", FOLDER.resolve("absent.jsonl")).outputAtExit(2))
                .contains("[no-such-file]");
    }

    private static Path save(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
    }
}
