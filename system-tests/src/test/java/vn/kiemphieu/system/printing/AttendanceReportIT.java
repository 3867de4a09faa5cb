package vn.kiemphieu.system.printing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.client.Answer;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class AttendanceReportIT {
    @Test
    void a3_a4_theReportCountsThosePresentInPersonAndByProxy(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting()
                .register(Map.of("A", 4_000_000_000_000L, "B", 3_000_000_000_000L, "C", 1_000_000_000_000L));
        meeting.checkInAs(
                "P",
                Map.of(
                        "name",
                        "Đỗ Thị Hường",
                        "proxies",
                        List.of(Map.of("holder", "A", "shares", 1_000_000_000_000L))));
        assertThat(Sheets.of(meeting, "/attendance-report.pdf?lang=en").text())
                .contains("12.50%", "short of the quorum");
        meeting.checkIn("A", "B", "C").start();
        meeting.api().post(meeting.path("registration", "/attendees/" + meeting.code("C") + "/leave"));

        assertThat(Sheets.of(system.as("chair"), meeting, "/attendance-report.pdf")
                        .text())
                .containsSubsequence(
                        "8.000.000.000.000",
                        "Trực tiếp 2 6.000.000.000.000 75,00%",
                        "Ủy quyền 1 1.000.000.000.000 12,50%",
                        "Tổng cộng 2 7.000.000.000.000 87,50%",
                        "Điều 145",
                        "50%",
                        "Đại hội đủ điều kiện tiến hành",
                        "TRƯỞNG BAN",
                        "PHỤ LỤC",
                        "Đỗ Thị Hường")
                .doesNotContain("Cổ đông C");
        assertThat(Sheets.of(system.as("auditor"), meeting, "/attendance-report.pdf?annex=false&lang=both")
                        .text())
                .contains("has a quorum")
                .doesNotContain("Đỗ Thị Hường");
        assertThat(unzipped(meeting, "/attendance.xlsx")).contains("Cổ đông C", "<v>7000000000000</v>");
        system.as("teller").refused(403, "wrong-role", "GET", meeting.path("registration", "/attendance.xlsx"), null);
    }

    @Test
    void aNameStaysTextEverywhereAndAMissingCharacterFailsNothing(RunningSystem system) throws IOException {
        String name = "=SUM(1) <b>Lê</b>";
        String escaped = "=SUM(1) &lt;b&gt;Lê&lt;/b&gt;";
        Meeting meeting = system.newMeeting()
                .register(Map.of("A", 600))
                .election(
                        "board",
                        1,
                        List.of(),
                        Map.of("candidates", List.of(Map.of("id", "c1", "name", name + " 王 🙂"))));
        meeting.checkInAs("P", Map.of("name", name + " 王 🙂", "proxies", List.of(Map.of("holder", "A"))));
        meeting.open("board");

        for (String route : List.of(
                "/attendees/" + meeting.code("P") + "/papers.pdf",
                "/elections/board/rounds/1/line-up.pdf",
                "/attendance-report.pdf")) {
            assertThat(Sheets.of(meeting, route).text()).contains(name);
        }
        assertThat(get(meeting, "/attendance-report.html").text()).contains(escaped);
        assertThat(unzipped(meeting, "/attendance-report.docx"))
                .contains("=SUM(1) &lt;b")
                .doesNotContain("<b>");
        assertThat(unzipped(meeting, "/attendance.xlsx"))
                .contains("=SUM(1) &lt;b")
                .doesNotContain("<f>");
    }

    @Test
    void aMeetingWithoutARegisterHasNoReport(RunningSystem system) {
        BallotsIT.refused(system.newMeeting(), 409, "no-register", "/attendance-report.pdf");
    }

    private static Answer get(Meeting meeting, String route) {
        return meeting.api().call("GET", meeting.path("registration", route), null);
    }

    /** The XML of an Office file, with its numeric character references read. */
    private static String unzipped(Meeting meeting, String route) throws IOException {
        StringBuilder xml = new StringBuilder();
        Path file = Files.write(
                Files.createTempFile("office", ".zip"), get(meeting, route).bytes());
        try (var zip = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE)) {
            for (ZipEntry entry : zip.stream().toList()) {
                xml.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return Pattern.compile("&#x(\\p{XDigit}+);")
                .matcher(xml)
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    }
}
