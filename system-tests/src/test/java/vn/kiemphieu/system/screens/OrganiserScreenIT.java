package vn.kiemphieu.system.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class OrganiserScreenIT {
    private static Browser browser;

    @BeforeAll
    static void signIn(RunningSystem system) throws IOException {
        browser = new Browser(system, 1366, 768);
        browser.signIn(system.newStaff(List.of("organiser"), List.of()));
    }

    @AfterAll
    static void leave() {
        browser.close();
    }

    @Test
    void aRegisterIsTakenOnlyOnceItsColumnsAreChosenAndItsTotalIsAccepted(RunningSystem system, @TempDir Path folder)
            throws IOException {
        Meeting meeting = system.newMeeting();
        Path file = Files.writeString(
                folder.resolve("list.csv"), "Ai,Bao nhiêu\nLê Văn An,600\nVũ Thị Hà,400\nTổng cộng,1200\n", UTF_8);

        open(meeting, "register").upload(file).sees("chưa nhập được").isSound("organiser-mapping");
        browser.choose("Họ và tên", "A:").choose("Số cổ phần", "B:").click("Đọc lại tệp");
        browser.sees("Dòng 4", "Vũ Thị Hà").click("Nhập danh sách này").sees("Hãy điền mục này");
        assertThat(read(meeting, "").get("register").isNull()).isTrue();

        browser.fill("Lý do chấp nhận", "Đã hỏi & xác nhận")
                .click("Nhập danh sách này")
                .sees("Danh sách đang dùng");
        JsonNode register = read(meeting, "/register");
        assertThat(register.get("shares").asLong()).isEqualTo(1000);
        assertThat(register.get("acceptedMismatch").asText()).isEqualTo("Đã hỏi & xác nhận");
    }

    @Test
    void untouchedRulesFollowThePresetAndAnOverrideStays(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting();

        open(meeting, "elections").click("Thêm cuộc bầu cử").fill("Số thành viên cần bầu", "7");
        browser.click("Điều chỉnh theo quy chế").choose("Dấu X", "Là 0").choose("Bộ quy tắc", "Cảng Cát Lái");
        browser.sees("Cảng Cát Lái 2018, có điều chỉnh", "thành viên độc lập: 3")
                .isSound("organiser-election");
        browser.press(Keys.ESCAPE)
                .sees("Nội dung vừa nhập chưa được lưu")
                .click("Nhập tiếp")
                .click("Lưu")
                .sees("Phiếu bầu mẫu");

        JsonNode election = read(meeting, "/elections/board");
        assertThat(election.at("/rules/cross").asText()).isEqualTo("zero");
        assertThat(election.at("/rules/strikeOut").asText()).isEqualTo("required");
        assertThat(election.at("/reserved/seats").asInt()).isEqualTo(3);
    }

    @Test
    void changingOneThingAboutAnElectionKeepsTheRest(RunningSystem system) {
        Meeting meeting = system.newMeeting()
                .election(
                        "board",
                        3,
                        List.of("c1", "c2"),
                        Map.of(
                                "rules",
                                        Map.of(
                                                "preset",
                                                "cat-lai-2018",
                                                "evenSplit",
                                                false,
                                                "voidingDefects",
                                                List.of(),
                                                "minimumPercent",
                                                50.5),
                                "reserved", Map.of("category", "independent", "seats", 0),
                                "nomination", Map.of("monthsHeld", 0),
                                "nominationDeadline", "2027-04-20T10:00:00Z",
                                "sitting", Map.of("members", 2, "independent", 1, "nonExecutive", 1)));
        JsonNode before = read(meeting, "/elections/board");

        open(meeting, "elections")
                .click("Sửa")
                .fill("Tiêu đề in trên phiếu", "Bầu bổ sung")
                .click("Lưu")
                .sees("Bầu bổ sung");

        JsonNode after = read(meeting, "/elections/board");
        assertThat(after.get("title").asText()).isEqualTo("Bầu bổ sung");
        for (String kept :
                List.of("seats", "rules", "reserved", "nomination", "nominationDeadline", "sitting", "candidates")) {
            assertThat(after.required(kept)).as(kept).isEqualTo(before.required(kept));
        }
    }

    @Test
    void n5_aRefusalFindsItsRowAfterAnEarlierRowWasRemoved(RunningSystem system) {
        Meeting meeting = system.newMeeting().election("board", 1, "c1");
        String candidate =
                read(meeting, "/elections/board").at("/candidates/0/name").asText();

        open(meeting, "committee").click("Lập Ban kiểm phiếu").fill("Họ và tên", "Hồ Thu Hà");
        browser.click("Thêm thành viên")
                .click("Thêm thành viên")
                .press(candidate)
                .click("Bỏ: Thành viên 2")
                .click("Lưu");

        browser.until(
                "focus on the refused name",
                () -> assertThat(browser.driver().switchTo().activeElement().getDomProperty("value"))
                        .isEqualTo(candidate));
        assertThat(read(meeting, "").get("committee")).isEmpty();
        browser.click("Quay lại");
    }

    @Test
    void aChangedPollKeepsItsMattersIds(RunningSystem system) {
        Meeting meeting = system.newMeeting();
        var matter = Map.of("id", "m2", "title", "Cổ tức", "kind", "ordinary");
        meeting.api()
                .post(
                        meeting.path("registration", "/polls"),
                        Map.of("id", "p", "title", "Thẻ", "matters", List.of(matter)));

        open(meeting, "polls")
                .click("Sửa")
                .click("Thêm nội dung")
                .press("Thù lao")
                .click("Lưu")
                .sees("2 nội dung");

        assertThat(read(meeting, "/polls/p").get("matters").findValuesAsText("id"))
                .hasSize(2)
                .startsWith("m2")
                .doesNotHaveDuplicates();
    }

    @Test
    void aFormDoesNotUndoWhatWasSavedAfterItOpened(RunningSystem system) {
        Meeting meeting = system.newMeeting();
        String poll = meeting.path("registration", "/polls/p");
        var matters = List.of(Map.of("id", "m", "title", "Cổ tức", "kind", "ordinary"));
        meeting.api()
                .post(meeting.path("registration", "/polls"), Map.of("id", "p", "title", "Cũ", "matters", matters));

        open(meeting, "polls").click("Sửa").click("Thêm nội dung").press("Thù lao");
        meeting.api().put(poll, Map.of("id", "p", "title", "Mới", "matters", matters));
        browser.click("Lưu").sees("đã được sửa ở nơi khác");
        browser.driver().executeScript("location.hash = 'meeting'");
        browser.click("Đóng, không giữ lại");

        assertThat(read(meeting, "/polls/p").get("title").asText()).isEqualTo("Mới");
    }

    @Test
    void aPageSaysThatItsServiceCannotBeReachedUntilItCanAgain(RunningSystem system) throws IOException {
        Meeting meeting = system.newMeeting();
        try (Cable cable = new Cable(system.url())) {
            browser.driver().get(cable.url() + "/registration/organiser?meeting=" + meeting.id());
            browser.sees("Thông tin đại hội");

            cable.become(Cable.State.REFUSING);
            browser.sees("Mất kết nối với máy chủ", "Thông tin đại hội");
            cable.become(Cable.State.SOUND);
            browser.seesNo("Mất kết nối với máy chủ");
        } finally {
            // The browser logged the refusals, which the other tests would take for faults of their own.
            browser.driver().get("about:blank");
            browser.driver().manage().logs().get("browser");
        }
    }

    private static Browser open(Meeting meeting, String step) {
        return browser.open("/registration/organiser?meeting=" + meeting.id() + "#" + step);
    }

    private static JsonNode read(Meeting meeting, String path) {
        return meeting.api().get(meeting.path("registration", path));
    }
}
