package vn.kiemphieu.system.minutes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.client.Answer;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class CountMinutesIT {
    private static final String LONG_NAME = "Công Tằng Tôn Nữ Nguyễn Thị Hoàng Phương Quỳnh Diễm ";

    @Test
    void m1_theMinutesHoldTheWholeCountAndHowATieWasSettled(RunningSystem system) throws IOException {
        Api api = system.staff();
        Meeting meeting = Meeting.create(api, Map.of("listed", true, "place", "Hội trường A, 12 Bạch Đằng, Đà Nẵng"))
                .register(Map.of("A", 600_000, "B", 250_000, "C", 50_000, "D", 60_000, "E", 30_000, "F", 10_000))
                .checkIn("A", "D", "E");
        meeting.checkInAs(
                "P", Map.of("name", "Trần Thị Bình", "proxies", List.of(Map.of("holder", "B"), Map.of("holder", "C"))));
        Papers.appoint(meeting, "Lê Thị Thu Hà");
        Round round =
                meeting.start().election("board", 3, "c1", "c2", "c3", "c4").open("board");
        String spoiled = round.serial("A");
        api.post(meeting.path("registration", "/ballots/" + spoiled + "/replace"), Map.of("reason", "Ghi nhầm"));
        round.close().enter("A", Map.of("c1", 1_000_000, "c2", 790_000));
        round.enter("P", Map.of("c3", 450_000, "c4", 450_000));
        round.enter("D", Map.of("c1", 999_999), "unsigned");
        api.post(round.path("ballot", "/strays"), Map.of("kind", "replaced", "serial", spoiled));
        api.put(meeting.path("minutes", "/procedure/regulation-adopted"), Map.of());
        api.put(round.path("minutes", "/procedure/box-inspected"), Map.of("people", List.of("Đỗ Văn Khoa")));
        api.put(round.path("minutes", "/procedure/unused-ballots-sealed"), Map.of("ballots", 17));
        String fingerprint = round.seal().result().path("fingerprint").asText();

        assertThat(Papers.pdf(api, round.path("minutes", "/minutes.pdf"), "round-vi"))
                .contains(
                        "CỘNG HÒA XÃ HỘI CHỦ NGHĨA VIỆT NAM",
                        "BIÊN BẢN KIỂM PHIẾU",
                        "Trưởng ban: Lê Thị Thu Hà",
                        "có 4 đại biểu dự họp, là cổ đông hoặc người được ủy quyền của 5 cổ đông, đại diện cho 990.000 cổ phần, bằng 99,00%",
                        "Có 3 đại biểu tham gia bỏ phiếu, là cổ đông hoặc người được ủy quyền của 4 cổ đông",
                        "Thu về 3 75,00% 960.000 2.880.000 96,97%",
                        "Không hợp lệ 1 25,00% 60.000 180.000 6,06%",
                        "Không thu về 1 25,00% 30.000 90.000 3,03%",
                        "Phiếu không có chữ ký 1 60.000",
                        "(không được tính): 1.",
                        "Phiếu đã được đổi " + spoiled,
                        "Ứng viên c1 1.000.000 101,01% Trúng cử",
                        "Ứng viên c3 450.000 45,45% Ngang phiếu",
                        "tính trên 990.000 cổ phần",
                        "phải bầu lại 1 thành viên trong số các ứng cử viên: Ứng viên c3, Ứng viên c4",
                        "cần ít nhất 1 thành viên độc lập",
                        "Số tờ phiếu không sử dụng: 17",
                        "Người chứng kiến: Đỗ Văn Khoa",
                        fingerprint,
                        "kiemphieu verify FILE --fingerprint F",
                        "Trần Thị Bình Cổ đông B (B) 250.000",
                        "Cổ đông C (C) 50.000")
                .doesNotContain(round.serial("P"), "Cổ đông F");
        assertThat(Papers.pdf(api, round.path("minutes", "/minutes.pdf?lang=en"), "round-en"))
                .contains("MINUTES OF THE VOTE COUNT", "Ứng viên c1 1,000,000 101.01% Elected");
        assertThat(Papers.pdf(api, round.path("minutes", "/minutes.pdf?lang=both&annex=false"), "round-both"))
                .contains("BIÊN BẢN KIỂM PHIẾU", "MINUTES OF THE VOTE COUNT")
                .doesNotContain("Trần Thị Bình");
        assertThat(Papers.versions(round, 1).path("warnings").findValuesAsText("code"))
                .containsExactly("ballots-not-handed-over", "board-make-up", "board-make-up");

        round.announce();
        Round revote = meeting.open("board").close();
        revote.enter("A", Map.of("c4", 600_000));
        revote.seal();
        assertThat(Papers.pdf(api, revote.path("minutes", "/minutes.pdf"), "revote-vi"))
                .contains(
                        "Trúng cử: Ứng viên c1, Ứng viên c2. Ngang phiếu, phải bầu lại: Ứng viên c3, Ứng viên c4",
                        "đã được giải quyết bằng vòng bầu lại này",
                        "Đã bầu đủ số thành viên");
    }

    @Test
    void s2_s3_s7_theMinutesNameSharesReservedSeatsAndSeatsLeftVacant(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting()
                .startWith(Map.of("A", 1000))
                .election(
                        "board",
                        4,
                        List.of(),
                        Map.of(
                                "rules", Map.of("tieBreak", "shares-then-revote"),
                                "reserved", Map.of("category", "independent", "seats", 3),
                                "candidates",
                                        List.of(
                                                Map.of("id", "c1", "name", "Lê Văn An", "shares", 7000),
                                                Map.of("id", "c2", "name", "Hồ Thị Bé", "shares", 20),
                                                Map.of(
                                                        "id",
                                                        "c3",
                                                        "name",
                                                        "Vũ Minh Châu",
                                                        "categories",
                                                        List.of("independent")),
                                                Map.of(
                                                        "id",
                                                        "c4",
                                                        "name",
                                                        "Mai Anh Dũng",
                                                        "categories",
                                                        List.of("independent")))));
        Round round = meeting.open("board").close();
        round.enter("A", Map.of("c1", 1500, "c2", 1500, "c3", 10));
        Papers.versions(round.seal().announce(), 1);
        meeting.api()
                .post(
                        meeting.path("registration", "/elections/board/leave-vacant"),
                        Map.of("decision", "Bầu bổ sung vào kỳ họp sau"));

        assertThat(Papers.versions(round, 2).at("/versions/1/causes/0").asText())
                .isEqualTo("decision");
        assertThat(Papers.pdf(meeting.api(), round.path("minutes", "/minutes.pdf"), "vacant-vi"))
                .contains(
                        "Lê Văn An (7.000 cổ phần), Hồ Thị Bé (20 cổ phần)",
                        "Vũ Minh Châu (ghế dành cho thành viên độc lập)",
                        "để trống 2 ghế đến kỳ họp sau: Bầu bổ sung vào kỳ họp sau");
    }

    @Test
    void thirtyLongNamesAndThirteenDigitTotalsReadBack(RunningSystem system) throws IOException {
        List<Integer> numbers = IntStream.rangeClosed(1, 30).boxed().toList();
        Meeting meeting = system.newMeeting()
                .startWith(Map.of("A", 9_876_543_210_123L))
                .election(
                        "board",
                        30,
                        List.of(),
                        Map.of(
                                "candidates",
                                numbers.stream()
                                        .map(n -> Map.of("id", "c" + n, "name", LONG_NAME + n))
                                        .toList()));
        Round round = meeting.open("board").close();
        round.enter("A", numbers.stream().collect(Collectors.toMap(n -> "c" + n, n -> 9_876_543_210_100L - n)));
        round.seal();

        for (String lang : List.of("vi", "both")) {
            String text = Papers.pdf(meeting.api(), round.path("minutes", "/minutes.pdf?lang=" + lang), "long-" + lang);
            numbers.forEach(
                    n -> assertThat(text).contains(LONG_NAME + n + " 9.876.543.210.0" + (100 - n) + " 100,00%"));
            assertThat(text).contains("296.296.296.303.690");
        }
    }

    @Test
    void aNameStaysTextInEveryFormat(RunningSystem system) throws IOException {
        Api api = system.staff();
        Meeting meeting = system.newMeeting()
                .startWith(Map.of("A", 100))
                .election(
                        "board",
                        1,
                        List.of(),
                        Map.of(
                                "candidates",
                                List.of(
                                        Map.of("id", "c1", "name", "=SUM(A1:A9)"),
                                        Map.of("id", "c2", "name", "<b>An</b> {0}"))));
        Round round = meeting.open("board").close();
        round.enter("A", Map.of("c1", 100));

        assertThat(round.seal().minutes("vi")).contains("=SUM(A1:A9)", "<b>An</b> {0}");
        Answer html = api.call("GET", round.path("minutes", "/minutes.html"), null);
        assertThat(html.text())
                .contains("=SUM(A1:A9)", "&lt;b&gt;An&lt;/b&gt; {0}")
                .doesNotContain("<b>An");
        assertThat(html.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'", "style-src 'unsafe-inline'")
                .doesNotContain("script-src");
        for (String path : List.of(
                round.path("minutes", "/minutes.docx"),
                round.path("minutes", "/results.xlsx"),
                meeting.path("minutes", "/results.xlsx"),
                meeting.path("minutes", "/minutes.docx"),
                meeting.path("minutes", "/resolution.docx"))) {
            assertThat(Papers.xml(api, path))
                    .as(path)
                    .contains("=SUM(A1:A9)", "&lt;b")
                    .doesNotContain("<b>An", "<f>");
        }
    }

    @Test
    void aBadRequestNamesItsCause(RunningSystem system) {
        Api api = system.staff();
        Round round = Papers.counted(system.newMeeting());
        api.refused(422, "bad-field", "GET", round.path("minutes", "/minutes.pdf?lang=fr"), null);
        api.refused(422, "bad-field", "GET", round.path("minutes", "/minutes.pdf?version=0"), null);
        api.refused(404, "unknown-version", "GET", round.path("minutes", "/minutes.pdf?version=2"), null);
        api.refused(404, "not-found", "GET", round.path("minutes", "/minutes.odt"), null);
        api.refused(
                404,
                "not-counted",
                "GET",
                new Round(round.meeting(), "board", 2).path("minutes", "/minutes.pdf"),
                null);
        api.refused(404, "not-counted", "POST", "/minutes/api/v1/meetings/none/polls/p/announce", Map.of());
        api.refused(422, "bad-field", "PUT", round.path("minutes", "/procedure/unused-ballots-sealed"), Map.of());
        api.refused(422, "bad-field", "PUT", round.path("minutes", "/procedure/box-inspected"), Map.of("ballots", 1));
        api.refused(404, "not-found", "PUT", round.path("minutes", "/procedure/regulation-adopted"), Map.of());
        String complaints = round.meeting().path("minutes", "/complaints");
        api.refused(422, "bad-field", "POST", complaints, Map.of("text", "Không rõ ai"));
        api.refused(422, "bad-field", "POST", complaints, Map.of("text", "x", "complainant", "An", "box", "board"));
        api.refused(422, "unknown-attendee", "POST", complaints, Map.of("text", "x", "attendee", "D9999"));
        api.refused(
                404,
                "unknown-complaint",
                "POST",
                complaints + "/KN01/rulings",
                Map.of("decidedBy", "chair", "outcome", "rejected", "ruling", "x"));
        assertThat(Papers.versions(round, 1).path("procedure")).isEmpty();
    }
}
