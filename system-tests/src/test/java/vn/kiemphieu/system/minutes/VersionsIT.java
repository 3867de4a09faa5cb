package vn.kiemphieu.system.minutes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class VersionsIT {

    @Test
    void m3_m4_aComplaintARulingAndARecountEachMakeAVersionAndNoneChanges(RunningSystem system) throws IOException {
        Api api = system.staff();
        Meeting meeting = system.newMeeting();
        Round round = Papers.counted(meeting).announce();
        String first = round.result().path("fingerprint").asText();
        byte[] signed = Papers.bytes(api, round.path("minutes", "/minutes.pdf"));

        String complaints = meeting.path("minutes", "/complaints");
        String id = api.post(
                        complaints,
                        Map.of(
                                "box",
                                "elections/board/rounds/1",
                                "attendee",
                                meeting.code("B"),
                                "text",
                                "Phiếu của A bị nhập sai"))
                .path("id")
                .asText();
        Map<String, String> ruling =
                Map.of("decidedBy", "meeting", "outcome", "upheld", "ruling", "Kiểm lại toàn bộ phiếu");
        system.as("teller").refused(403, "wrong-role", "POST", complaints + "/" + id + "/rulings", ruling);
        api.post(complaints + "/" + id + "/rulings", ruling);
        assertThat(api.post(complaints + "/" + id + "/rulings", ruling).path("rulings"))
                .hasSize(1);
        Papers.orderRecount(round, Map.of("decidedBy", "meeting", "reason", "Theo khiếu nại", "complaint", id));
        Papers.appoint(meeting, "Lê Thị Thu Hà");
        api.getUntil(
                meeting.path("minutes", "/boxes"),
                overview -> !overview.path("committee").isEmpty());

        api.refused(409, "recount-under-way", "POST", round.path("minutes", "/announce"), Map.of());
        api.refused(404, "not-counted", "GET", round.path("minutes", "/minutes.pdf"), null);
        api.post(
                round.path("ballot", "/entries/" + round.serial("A") + "/correct"),
                Map.of("marks", Map.of("c2", Map.of("written", "612")), "reason", "Nhập nhầm dòng"));
        JsonNode versions = Papers.versions(round.seal(), 4).path("versions");

        assertThat(versions.findValues("causes"))
                .extracting(causes -> causes.get(0).asText())
                .containsExactly("result", "complaint", "ruling", "recount");
        assertThat(Papers.pdf(api, round.path("minutes", "/minutes.pdf"), "recount-vi"))
                .contains(
                        "Bản số 4 này thay thế bản số 3",
                        first,
                        "Ứng viên c2 1.000 100,00% Trúng cử",
                        "Khiếu nại KN01 của Cổ đông B",
                        "Đại hội quyết định lúc",
                        "Kiểm lại toàn bộ phiếu",
                        "Lê Thị Thu Hà");
        assertThat(Papers.bytes(system.as("display"), round.path("minutes", "/minutes.pdf?version=1")))
                .isEqualTo(signed);
        system.as("display").refused(403, "not-announced", "GET", round.path("minutes", "/minutes.pdf"), null);
        api.refused(409, "result-changed", "POST", round.path("minutes", "/announce"), Map.of("fingerprint", first));
    }

    @Test
    void m5_aMissingRecordIsAWarningAndOnlyWhatChangesTheMinutesMakesAVersion(RunningSystem system) {
        Api api = system.staff();
        Meeting meeting = system.newMeeting();
        Round round = Papers.counted(meeting).announce();
        assertThat(Papers.versions(round, 1).path("warnings").findValuesAsText("code"))
                .containsExactly(
                        "no-committee",
                        "no-regulation",
                        "box-not-inspected",
                        "unused-ballots-not-sealed",
                        "ballots-not-handed-over");

        Papers.appoint(meeting, "Lê Thị Thu Hà");
        Papers.versions(round, 2);
        Papers.appoint(meeting, "Ngô Bá Tùng");
        api.getUntil(
                meeting.path("minutes", "/boxes"),
                view -> view.findValuesAsText("name").contains("Ngô Bá Tùng"));
        api.post(meeting.path("minutes", "/complaints"), Map.of("complainant", "Bùi Lan", "text", "Hội trường quá ồn"));
        for (int repeat = 0; repeat < 2; repeat++) {
            api.put(round.path("minutes", "/procedure/ballots-handed-over"), Map.of("people", List.of("Tạ Hữu Phước")));
        }

        Papers.versions(round, 3);
        assertThat(round.minutes("vi"))
                .contains("Lê Thị Thu Hà", "Người nhận: Tạ Hữu Phước")
                .doesNotContain("Ngô Bá Tùng", "quá ồn");
    }

    @Test
    void s7_theDecisionToHoldAFurtherRoundIsInTheMinutesOfBothRounds(RunningSystem system) {
        Meeting meeting = system.newMeeting().startWith(Map.of("A", 100)).election("board", 1, "c1");
        meeting.open("board").close().seal().announce();
        Round second = meeting.open("board").close().seal().announce();
        assertThat(second.minutes("en")).contains("That round is held only if the meeting so decides");

        Round third = meeting.open("board", Map.of("decision", "Bầu tiếp vòng ba"))
                .close()
                .seal();

        assertThat(third.minutes("en")).contains("This round was held by decision of the meeting: Bầu tiếp vòng ba");
        Papers.versions(second, 2);
        assertThat(second.minutes("en")).contains("The meeting decided to hold the further round: Bầu tiếp vòng ba");
    }
}
