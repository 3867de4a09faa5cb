package vn.kiemphieu.system.printing;

import static com.google.zxing.BarcodeFormat.CODE_128;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class BallotsIT {
    private static final Map<String, Integer> HOLDERS = Map.of("A", 6000, "B", 3000, "C", 1000);

    @Test
    void aBallotHasItsSerialVotesAndCandidatesInN6Order(RunningSystem system) throws IOException {
        var candidates = List.of(
                Map.of("id", "c1", "name", "An Thị Yến"),
                Map.of("id", "c2", "name", "Vũ Văn An", "categories", List.of("independent")),
                Map.of("id", "c3", "name", "Lê Minh Đức"));
        Meeting meeting = system.newMeeting()
                .startWith(HOLDERS)
                .election(
                        "board",
                        2,
                        List.of(),
                        Map.of("candidates", candidates, "reserved", Map.of("category", "independent", "seats", 1)));
        String serial = meeting.open("board").serial("A");

        Sheets ballot = Sheets.of(system.as("teller"), meeting, "/ballots/" + serial + "/ballot.pdf");

        assertThat(ballot.pages()).isEqualTo(1);
        assertThat(ballot.scan(1, CODE_128)).contains(serial);
        assertThat(ballot.text())
                .contains(
                        Serial.grouped(serial), "Cổ đông A", "6.000", "12.000", "Vòng 1", "Chia đều", "Dấu của Công ty")
                .containsSubsequence("1 Vũ Văn An (độc lập)", "2 Lê Minh Đức", "3 An Thị Yến");
        assertThat(Sheets.of(meeting, "/ballots/" + serial + "/ballot.pdf?lang=en")
                        .text())
                .contains("BALLOT", "12,000")
                .doesNotContain("Chia đều");
        assertThat(Sheets.of(meeting, "/ballots/" + serial + "/ballot.pdf?lang=both")
                        .text())
                .contains("PHIẾU BẦU CỬ / BALLOT");
    }

    @Test
    void b6_s2_theRulesDecideTheTickBoxesTheSharesAndTheInstructions(RunningSystem system) throws IOException {
        var candidates = List.of(Map.of("id", "c1", "name", "Lê Văn An", "shares", 45_000));
        Meeting meeting = system.newMeeting()
                .election(
                        "board",
                        1,
                        List.of(),
                        Map.of("candidates", candidates, "rules", Map.of("preset", "vietnam-airlines-2016")));

        Sheets sample = Sheets.of(meeting, "/elections/board/sample-ballot.pdf");

        assertThat(sample.text())
                .contains("PHIẾU MẪU", "45.000 cổ phần", "Không gạch tên ứng cử viên")
                .doesNotContain("Chia đều", "Số sê-ri");
        assertThat(sample.scan(1, CODE_128)).isEmpty();
    }

    @Test
    void thirtyLongNamesAndThirteenDigitsReadBack(RunningSystem system) throws IOException {
        List<String> names = IntStream.rangeClosed(10, 39)
                .mapToObj(i -> "Công Tằng Tôn Nữ Nguyễn Thị Hoàng Phương Quỳnh Diễm " + i)
                .toList();
        Meeting meeting = withCandidates(system, names);
        String serial = meeting.open("board").serial("A");

        Sheets ballot = Sheets.of(meeting, "/ballots/" + serial + "/ballot.pdf");

        assertThat(ballot.text()).contains(names).contains("9.876.543.210.123", "88.888.888.891.107");
        assertThat(ballot.text().split(Serial.grouped(serial), -1))
                .as("the serial under the barcode and on each page")
                .hasSize(ballot.pages() + 2);
    }

    @Test
    void aLongListOfOrdinaryNamesStillTakesOnePage(RunningSystem system) throws IOException {
        List<String> names =
                IntStream.rangeClosed(10, 33).mapToObj(i -> "Trần Thị Hoa " + i).toList();
        Meeting meeting = withCandidates(system, names);

        Sheets ballot = Sheets.of(meeting, "/ballots/" + meeting.open("board").serial("A") + "/ballot.pdf");

        assertThat(ballot.pages()).isEqualTo(1);
        assertThat(ballot.text()).containsSubsequence(names);
    }

    @Test
    void a7_onlyABallotThatCanBeCastIsPrinted(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting()
                .startWith(HOLDERS)
                .election("board", 1, "c1", "c2")
                .election("other", 1, "c3");
        Round round = meeting.open("board");
        Round annulled = meeting.open("other");
        String spoiled = round.serial("A");
        String voided = annulled.serial("A");
        meeting.api()
                .post(meeting.path("registration", "/ballots/" + spoiled + "/replace"), Map.of("reason", "Ghi sai"));
        meeting.api().post(annulled.path("registration", "/annul"), Map.of("reason", "Sai danh sách"));

        refused(meeting, 409, "ballot-replaced", "/ballots/" + spoiled + "/ballot.pdf");
        refused(meeting, 409, "voting-annulled", "/ballots/" + voided + "/ballot.pdf");
        refused(meeting, 409, "ballot-replaced", "/attendees/" + meeting.code("A") + "/papers.pdf?serial=" + spoiled);
        assertThat(Sheets.of(meeting, "/attendees/" + meeting.code("A") + "/papers.pdf?only=ballots")
                        .text())
                .contains(Serial.grouped(round.serial("A")))
                .doesNotContain(Serial.grouped(spoiled), Serial.grouped(voided));
        assertThat(Sheets.of(meeting, "/elections/board/rounds/1/ballots.pdf?limit=1")
                        .scan(1, CODE_128))
                .contains(round.serial("A"));
        round.close();
        refused(meeting, 409, "voting-closed", "/elections/board/rounds/1/ballots.pdf");
    }

    @Test
    void aBatchPrintsABoundedRangeForThoseInTheHall(RunningSystem system) throws IOException {
        Meeting meeting =
                system.newMeeting().register(HOLDERS).checkIn("A", "B").election("board", 1, "c1", "c2");
        meeting.checkInAs("C", Map.of("holder", "C", "remote", true));
        Round round = meeting.open("board");
        String batch = "/elections/board/rounds/1/ballots.pdf";

        assertThat(Sheets.of(meeting, batch).pages()).isEqualTo(2);
        assertThat(Sheets.of(meeting, batch + "?offset=1&limit=1").text())
                .contains(Serial.grouped(round.serial("B")))
                .doesNotContain("Cổ đông A");
        refused(meeting, 409, "nothing-to-print", batch + "?offset=2");
        refused(meeting, 422, "bad-field", batch + "?limit=1001");
        refused(meeting, 422, "bad-field", batch + "?lang=fr");
        system.as("teller").refused(403, "wrong-role", "GET", meeting.path("registration", batch), null);
    }

    @Test
    void r2_aVotingCardShowsWhereSharesAreExcluded(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting().register(HOLDERS);
        meeting.checkInAs("A", Map.of("holder", "A", "proxies", List.of(Map.of("holder", "C"))));
        meeting.api().post(meeting.path("registration", "/polls"), """
{"id": "p", "title": "Các tờ trình", "matters": [
{"id": "m1", "kind": "ordinary", "title": "Báo cáo tài chính"},
{"id": "m2", "kind": "ordinary", "title": "Hợp đồng với C", "excludedHolders": ["C"]},
{"id": "m3", "kind": "special", "title": "Hợp đồng với A và C", "excludedHolders": ["A", "C"]}]}
""");
        assertThat(Sheets.of(meeting, "/polls/p/sample-ballot.pdf").text()).contains("PHIẾU MẪU", "Báo cáo tài chính");
        meeting.api().post(meeting.path("registration", "/polls/p/open"));

        assertThat(Sheets.of(meeting, "/polls/p/ballots.pdf?lang=both").text())
                .containsSubsequence(
                        "Tán thành",
                        "Báo cáo tài chính",
                        "Hợp đồng với C",
                        "với 6.000 cổ phần; không tính 1.000",
                        "Hợp đồng với A và C",
                        "Không biểu quyết nội dung này");
    }

    private static Meeting withCandidates(RunningSystem system, List<String> names) {
        var candidates = names.stream()
                .map(name -> Map.of("id", "c" + name.replaceAll("\\D", ""), "name", name))
                .toList();
        return system.newMeeting()
                .startWith(Map.of("A", 9_876_543_210_123L))
                .election("board", 9, List.of(), Map.of("candidates", candidates));
    }

    static void refused(Meeting meeting, int status, String code, String route) {
        meeting.api().refused(status, code, "GET", meeting.path("registration", route), null);
    }
}
