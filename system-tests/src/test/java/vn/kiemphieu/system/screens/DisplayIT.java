package vn.kiemphieu.system.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class DisplayIT {
    private static final long BILLION = 1_000_000_000L;
    /** The words that lie outside the screen or are cut off by the chart's frame. */
    private static final String CUT_OFF = """
            const inside = (a, b) => a.top >= b.top - 1 && a.bottom <= b.bottom + 1 && a.left >= b.left - 1 && a.right <= b.right + 1;
            const screen = {top: 0, left: 0, bottom: innerHeight, right: innerWidth};
            return [...document.querySelectorAll('.runner > *, .follows, .key, .seal')]
              .filter(e => ![screen, e.closest('.fit')?.getBoundingClientRect() ?? screen].every(frame => inside(e.getBoundingClientRect(), frame)))
              .map(e => e.innerText);""";

    private static Browser hall;

    @BeforeAll
    static void signIn(RunningSystem system) throws IOException {
        // With only one meeting, signing in would lead straight to its display, which has no header to wait for.
        system.newMeeting();
        system.newMeeting();
        hall = new Browser(system, 1920, 1080);
        hall.signIn(system.newStaff(List.of("display"), List.of()));
    }

    @AfterAll
    static void quit() {
        hall.close();
    }

    @Test
    void thirtyCandidatesWithLongNamesAndThirteenDigitsFitEveryScreen(RunningSystem system) throws IOException {
        List<Map<String, Object>> candidates = new ArrayList<>();
        Map<String, Long> marks = new HashMap<>();
        for (int i = 10; i < 40; i++) {
            candidates.add(Map.of(
                    "id", "c" + i,
                    "name", "Nguyễn Thị Hoàng Phương Thảo " + i,
                    "categories", i == 39 ? List.of("independent") : List.of()));
            marks.put("c" + i, (i == 18 ? 1830 : 2000 - 10 * i) * BILLION);
        }
        Map<String, ?> terms =
                Map.of("candidates", candidates, "reserved", Map.of("category", "independent", "seats", 1));
        Meeting meeting =
                system.newMeeting().startWith(Map.of("A", 9000 * BILLION)).election("board", 9, List.of(), terms);
        hall.open(display(meeting)).sees("100,00%", "Đủ điều kiện tiến hành").isSound("display-attendance");

        Round round = meeting.open("board").close();
        round.enter("A", marks);
        round.seal();
        hall.sees("Chờ công bố", "1 / 1").seesNo("1.900.000.000.000").isSound("display-progress");

        String fingerprint = round.announce().result().path("fingerprint").asText();
        hall.sees("1.900.000.000.000", "Trúng cử 8/9 ghế", "2 ứng cử viên ngang phiếu", "Tiếp theo: bầu lại 1 ghế");
        assertThat(hall.text().replace(" ", "")).contains(fingerprint);
        assertThat(hall.text())
                .as("S3: the reserved seat is above the line")
                .containsSubsequence("Thảo 39", "8/9", "Thảo 20");
        for (int[] screen : new int[][] {{1024, 768, 12}, {1366, 768, 15}, {1920, 1080, 22}}) {
            hall.resize(screen[0], screen[1]).until("fit " + screen[0], () -> {
                assertThat((List<?>) hall.driver().executeScript(CUT_OFF)).isEmpty();
                assertThat(number("document.querySelectorAll('.runner').length"))
                        .isEqualTo(30);
                assertThat(number("parseFloat(getComputedStyle(document.querySelector('.name')).fontSize)"))
                        .isGreaterThanOrEqualTo(screen[2]);
            });
        }
        hall.isSound("display-thirty");
    }

    @Test
    void aResultUnderRecountIsNotShownEvenWhenSteppingBack(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting().startWith(Map.of("A", 4321)).election("board", 2, "c1", "c2", "c3");
        Round round = meeting.open("board").close();
        round.enter("A", Map.of("c1", 5555, "c2", 2222));
        round.seal().announce();
        hall.open(display(meeting)).sees("5.555", "Đã bầu đủ số thành viên");
        hall.press(Keys.ARROW_LEFT).sees("Nội dung trước đó", "Cổ phần dự họp");

        String counted = round.result().path("fingerprint").asText();
        meeting.api()
                .post(
                        round.path("registration", "/recount"),
                        Map.of("result", counted, "decidedBy", "chair", "reason", "Có khiếu nại"));
        hall.sees("Đang kiểm phiếu lại", "1 / 1").seesNo("5.555");
        hall.press(Keys.ARROW_LEFT)
                .sees("Nội dung trước đó", "kết quả trước không còn hiệu lực")
                .seesNo("5.555");
    }

    @Test
    void theHallIsToldOfAnAnnulment(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting().startWith(Map.of("A", 100)).election("board", 1, "c1", "c2");
        Round round = meeting.open("board");
        hall.open(display(meeting)).sees("Đang bỏ phiếu");

        meeting.api().post(round.path("registration", "/annul"), Map.of("reason", "Phiếu in sai"));

        hall.sees("đã bị hủy").seesNo("Đang bỏ phiếu").isSound("display-annulled");
    }

    @Test
    void aCutFeedShowsAsStaleAndCatchesUpByItself(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting()
                .register(Map.of("A", 100, "B", 300, "C", 600))
                .checkIn("A");
        try (Cable cable = new Cable(system.url())) {
            hall.driver().get(cable.url() + display(meeting));
            hall.sees("10,00%", "Trực tiếp");

            cable.become(Cable.State.SILENT);
            meeting.checkIn("B");
            hall.sees("Mất kết nối từ", "10,00%").seesNo("Trực tiếp");
            cable.become(Cable.State.SOUND);
            hall.sees("40,00%", "Trực tiếp").seesNo("Mất kết nối");

            cable.become(Cable.State.REFUSING);
            meeting.checkIn("C");
            hall.until(
                    "retry after a 503", () -> assertThat(cable.refusedFeeds()).isGreaterThan(1));
            hall.sees("Mất kết nối từ", "40,00%");
            cable.become(Cable.State.SOUND);
            hall.sees("100,00%", "Trực tiếp").seesNo("Mất kết nối");
        } finally {
            // The browser logged the refusals, which the other tests would take for faults of their own.
            hall.driver().get("about:blank");
            hall.driver().manage().logs().get("browser");
        }
    }

    @Test
    void aRoundOnSpareBallotsShowsWhoIsOnWhichLine(RunningSystem system) {
        Meeting meeting = system.newMeeting();
        meeting.api().call("PATCH", meeting.path("registration", ""), Map.of("spareBallots", 1));
        meeting.startWith(Map.of("A", 100)).election("board", 1, "c1", "c2").open("board", Map.of("spare", 1));
        String second = meeting.api()
                .get(meeting.path("registration", "/elections/board"))
                .at("/rounds/0/candidates/1/name")
                .asText();

        assertThat(second).isNotEmpty();
        hall.open(display(meeting)).sees("phiếu dự phòng số 1", "Dòng 2: " + second);
    }

    private static String display(Meeting meeting) {
        return "/tally/display?meeting=" + meeting.id();
    }

    private static double number(String expression) {
        return ((Number) hall.driver().executeScript("return " + expression)).doubleValue();
    }
}
