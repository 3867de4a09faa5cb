package vn.kiemphieu.system.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.Pdf;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** A meeting run through the screens alone, with the hall display watching in a second window. */
@ExtendWith(SharedSystem.class)
class WholeMeetingIT {
    private static final String PASSWORD = "mat-khau-dai-hoi";
    private static final List<String> CANDIDATES = List.of("Lê Văn An", "Trần Thị Bình", "Ngô Quốc Cường");
    private static final String CITIZEN_CARD = "000777000111||Đặng Thị Mỹ Duyên|01011990|Nữ|Hà Nội|02082022";
    private static final Pattern SERIAL = Pattern.compile("\\w{4}-\\w{4}-\\w{4}");

    private final String suffix = UUID.randomUUID().toString().substring(0, 6);
    private Browser staff;
    private Browser hall;

    @Test
    void fromTheFirstSignInToTheMinutesOfARevote(RunningSystem system) throws IOException {
        try (Browser laptop = new Browser(system, 1366, 768);
                Browser projector = new Browser(system, 1920, 1080)) {
            staff = laptop;
            hall = projector;
            makeAccounts(system.adminPassword());
            prepare();
            hall.open("/tally/display?meeting="
                    + staff.driver().getCurrentUrl().replaceAll(".*meeting=([^#&]+).*", "$1"));
            hall.fill("Tên đăng nhập", "man-hinh-" + suffix)
                    .fill("Mật khẩu", PASSWORD)
                    .press(Keys.ENTER)
                    .sees("0,00%");

            checkIn();
            hall.sees("96,85%", "Đủ điều kiện tiến hành").isSound("display-attendance");
            staff.click("Chủ tọa")
                    .sees("Có thể khai mạc")
                    .isSound("chair-start")
                    .confirm("Khai mạc")
                    .confirm("Mở bỏ phiếu");
            hall.sees("Đang bỏ phiếu");

            count(
                    List.of("4.000.000.000", "1.000.000.000", "1.000.000.000"),
                    List.of("37.201"),
                    "Không hợp lệ: bầu vượt quá");
            hall.sees("Chờ công bố").seesNo("4.000.000.000");
            staff.click("Chủ tọa").sees("Ngang phiếu").isSound("chair-result").confirm("Công bố kết quả");
            hall.sees("4.000.000.000", "Ngang phiếu").isSound("display-tie");

            staff.confirm("Mở vòng bầu lại");
            count(List.of("1.550.000.000", "1.550.000.000"), List.of("0", "18.600"), "Hợp lệ");
            staff.click("Chủ tọa").confirm("Công bố kết quả");
            hall.sees("1.550.018.600", "Đã bầu đủ số thành viên").isSound("display-result");

            staff.click("Tải biên bản kiểm phiếu");
            assertThat(Pdf.text(staff.downloaded(".pdf")).replaceAll("\\s+", " "))
                    .contains(
                            "BIÊN BẢN KIỂM PHIẾU",
                            "Trưởng ban: Hồ Thu Hà",
                            "Ngô Quốc Cường 1.550.018.600 50,00% Trúng cử",
                            "Trần Thị Bình 1.550.000.000 50,00% Không trúng cử");
            staff.confirm("Bế mạc").sees("Đại hội đã bế mạc");
            hall.sees("Đại hội bế mạc");
        }
    }

    private void makeAccounts(String adminPassword) throws IOException {
        staff.open("/").sees("Tên đăng nhập").isSound("sign-in").signIn("admin", adminPassword);
        addAccount("thu-ky-" + suffix, "Ban tổ chức", "Bàn đăng ký", "Kiểm phiếu viên", "Chủ tọa");
        addAccount("man-hinh-" + suffix, "Màn hình hội trường");
        staff.isSound("accounts").click("Đăng xuất").sees("Tên đăng nhập").signIn("thu-ky-" + suffix, PASSWORD);
    }

    private void addAccount(String username, String... roles) {
        staff.click("Thêm tài khoản")
                .fill("Họ và tên", "Vũ Minh Thư")
                .fill("Tên đăng nhập", username)
                .fill("Mật khẩu", PASSWORD);
        Arrays.stream(roles).forEach(staff::click);
        staff.submit().sees(username);
    }

    private void prepare() throws IOException {
        staff.fill("Tên công ty", "Công ty Cổ phần Ví Dụ " + suffix)
                .fill("Tên đại hội", "Đại hội đồng cổ đông thường niên 2027");
        staff.fill("Địa điểm", "Hà Nội")
                .fill("Ngày họp", "24/04/2027")
                .fill("Ngày đăng ký cuối cùng", "25/03/2027")
                .click("Tạo đại hội");
        staff.upload(Launched.CHECKOUT
                .resolve("register-files/src/test/resources/registers/depository.xlsx")
                .normalize());
        staff.sees("3.200.833.960")
                .isSound("organiser-preview")
                .click("Nhập danh sách này")
                .sees("Danh sách đang dùng");

        step("elections").click("Thêm cuộc bầu cử").fill("Số thành viên cần bầu", "2");
        for (String name : CANDIDATES) {
            staff.click("Thêm ứng cử viên").isAt("Họ và tên").press(name);
        }
        staff.submit().sees("Phiếu bầu mẫu").isSound("organiser-elections");
        step("committee")
                .click("Lập Ban kiểm phiếu")
                .fill("Họ và tên", "Hồ Thu Hà")
                .submit();
    }

    private Browser step(String name) {
        return staff.until(
                name,
                () -> staff.driver()
                        .findElement(By.cssSelector(".steps a[href='#" + name + "']"))
                        .click());
    }

    /** Scan, Enter, print. */
    private void checkIn() throws IOException {
        staff.click("Bàn đăng ký")
                .isAt("Tìm hoặc quét")
                .press(CITIZEN_CARD, Keys.ENTER)
                .isAt("Đăng ký và in")
                .sees("18.600")
                .isSound("desk-holder");
        staff.press(Keys.ENTER).sees("D0001").hasPrinted(1);
        staff.isAt("Tìm hoặc quét")
                .press("song xanh", Keys.ENTER)
                .isAt("Đăng ký và in")
                .fill("Thêm ủy quyền", "zzz")
                .click("Đăng ký và in")
                .sees("Ủy quyền này chưa được thêm")
                .fill("Thêm ủy quyền", "")
                .click("Đăng ký và in")
                .sees("D0002")
                .hasPrinted(2);
    }

    /** The desk prints the two ballots, the chair closes the vote, and the teller keys the papers and seals the box. */
    private void count(List<String> ofTheGroup, List<String> ofDuyen, String verdictOnDuyen) throws IOException {
        staff.click("Bàn đăng ký");
        String group = printBallot("D0002", 1);
        String duyen = printBallot("D0001", 2);
        staff.isSound("desk-attendee")
                .click("Chủ tọa")
                .confirm("Kết thúc bỏ phiếu")
                .sees("Chờ Ban kiểm phiếu");
        hall.sees("Đang kiểm phiếu");

        staff.click("Kiểm phiếu");
        key(group, ofTheGroup, "Hợp lệ");
        key(duyen, ofDuyen, verdictOnDuyen);
        staff.click("Thùng phiếu và niêm phong")
                .until(
                        "open the box",
                        () -> staff.driver()
                                .findElement(By.cssSelector("main .links a, main table a"))
                                .click());
        staff.click("Niêm phong").fill("Số phiếu đếm được", "2").submit();
    }

    private String printBallot(String attendee, int documents) {
        staff.fill("Tìm hoặc quét", attendee)
                .press(Keys.ENTER)
                .sees("Đã đăng ký với mã " + attendee, "Đổi phiếu")
                .click("In")
                .hasPrinted(documents);
        return SERIAL.matcher(staff.text()).results().findFirst().orElseThrow().group();
    }

    private void key(String serial, List<String> votes, String verdict) throws IOException {
        staff.isAt("Số sê-ri của phiếu").press(serial, Keys.ENTER).sees("Chưa nhập gì");
        votes.forEach(written -> staff.press(written, Keys.TAB));
        staff.sees(verdict).isSound("teller-entry").press(Keys.ENTER);
        staff.isAt("Số sê-ri của phiếu").seesNo("Lỗi của phiếu").sees("Đã ghi");
    }
}
