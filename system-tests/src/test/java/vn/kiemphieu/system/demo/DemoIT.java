package vn.kiemphieu.system.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import vn.kiemphieu.core.seating.Status;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.demo.Play;
import vn.kiemphieu.launcher.demo.Played;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.Pdf;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class DemoIT {
    @Test
    void thePlayEndsWithATieSettledMinutesAndARoundToTry(RunningSystem system, @TempDir Path files) throws IOException {
        Played played = Play.on(system.admin().client(), 7, LocalDate.of(2027, 4, 20), files);

        assertThat(played.results())
                .extracting(result -> result.box().path())
                .containsExactly(
                        "polls/procedure",
                        "polls/accounts",
                        "elections/board/rounds/1",
                        "elections/supervisory/rounds/1",
                        "elections/supervisory/rounds/2");
        assertThat(played.results().get(3).rows())
                .extracting(Played.Row::outcome)
                .containsExactly(Status.ELECTED, Status.ELECTED, Status.TIED, Status.TIED);
        assertThat(played.results().get(4).rows())
                .extracting(Played.Row::label, Played.Row::outcome)
                .containsExactly(tuple("Tô Mỹ Duyên", Status.ELECTED), tuple("Kiều Thanh Bách", Status.NOT_ELECTED));
        assertThat(Pdf.text(Files.readAllBytes(played.folder().resolve("minutes-board-1.pdf"))))
                .contains(
                        "Đặng Minh Khoa",
                        "Bầu vượt quá tổng số phiếu bầu",
                        "Phiếu không có chữ ký",
                        "Phiếu bị tẩy xóa");
        assertThat(played.folder().resolve("log.jsonl"))
                .content(UTF_8)
                .contains("ballots-replaced", "result-announced", "log-exported");
        for (String secret : List.of("log.jsonl", "card-and-ballot.pdf")) {
            assertThat(Files.getPosixFilePermissions(played.folder().resolve(secret)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }

        Map<Role, Api> staff = new EnumMap<>(Role.class);
        played.signIns()
                .forEach(one -> staff.put(one.role(), system.anonymous().signIn(one.username(), one.password())));
        assertThat(staff).hasSize(6);
        String meeting = "/api/v1/meetings/" + played.meeting();
        assertThat(staff.get(Role.TELLER)
                        .get("/ballot" + meeting + "/polls/accounts/progress")
                        .path("phoneVotes")
                        .asInt())
                .isGreaterThan(20);
        JsonNode arrival = staff.get(Role.DESK)
                .post(
                        "/registration" + meeting + "/attendees",
                        Map.of("holder", played.toTry().absentHolder()));
        assertThat(arrival.at("/ballots/0/election").asText()).isEqualTo("independent");
    }

    @Test
    void theCommandRunsTwiceInOneFolderWithTheSameResults() throws IOException {
        Path data = RunningSystem.emptyFolder("demo");
        String first = Launched.kiemphieu("demo", "--data", data, "--port", 0, "--stop")
                .outputAtExit(0);
        assertThat(first)
                .contains("Tied", "demo1-chair", data.resolve("meetings/demo1").toString());

        try (Launched second = Launched.kiemphieu(
                Map.of("KIEMPHIEU_PUBLIC_URL", "https://dhcd.example/"), "demo", "--data", data, "--port", 0)) {
            second.awaitOutput(Pattern.compile("keeps running"));
            assertThat(figures(second.output())).isNotEmpty().isEqualTo(figures(first));
            String password =
                    second.awaitOutput(Pattern.compile("(?m)^  admin +(\\S+)")).group(1);
            assertThat(ApiClient.of(second.awaitReady())
                            .signIn("admin", password)
                            .get("/registration/api/v1/staff")
                            .findValuesAsText("username"))
                    .contains("demo1-desk", "demo2-desk");
        }
        assertThat(data.resolve("meetings/demo1/minutes-supervisory-2.pdf")).isNotEmptyFile();
        assertThat(Pdf.text(Files.readAllBytes(data.resolve("meetings/demo2/card-and-ballot.pdf"))))
                .contains("https://dhcd.example/ballot/vote?meeting=demo2");
    }

    @Test
    void theDemoKeepsOutOfARealInstallation(@TempDir Path data) throws IOException {
        Files.writeString(data.resolve("format"), "1\n");

        assertThat(Launched.kiemphieu("demo", "--data", data, "--port", 0).outputAtExit(1))
                .contains("the demo did not make");
        assertThat(data.toFile().list()).containsExactly("format");
    }

    private static List<String> figures(String output) {
        return output.lines()
                .filter(line -> line.matches(" +[\\d,]+ +[\\d.]+% .*"))
                .toList();
    }
}
