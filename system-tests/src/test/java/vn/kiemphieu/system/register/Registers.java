package vn.kiemphieu.system.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;

/** A small register of invented people, and ways to look at what became of it. */
public final class Registers {
    public static final String CSV = """
            Mã cổ đông,Họ và tên,Số ĐKSH,Ngày cấp,Địa chỉ,Email,Điện thoại,Số cổ phần
            A1,Lê Văn An Khang,079180000101,02/03/2021,"12 Hàng Bạc, Hà Nội",khang@example.com,0900000101,4000
            A2,Lê Văn An,079180000202,04/05/2021,,,,3000
            A3,Đặng Thị Hồng Nhung,024555303,06/07/2009,,,,2000
            A4,Kiều Bá Thước,079180000404,08/09/2016,,,,600
            A5,Kiều Bá Thước,079180000404,10/11/2022,,,,400
            """;

    private Registers() {}

    public static Meeting meeting(RunningSystem system) {
        Meeting meeting = system.newMeeting();
        meeting.api().put(at(meeting, "/register"), CSV.getBytes(UTF_8));
        return meeting;
    }

    public static String at(Meeting meeting, String rest) {
        return meeting.path("registration", rest);
    }

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** One field of each item of a list. */
    public static List<String> each(JsonNode list, String field) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(item -> item.path(field).asText())
                .toList();
    }

    static byte[] sample(String name) throws IOException {
        Path folder = Launched.CHECKOUT.resolve("register-files/src/test/resources/registers");
        return Files.readAllBytes(folder.resolve(name));
    }

    static List<String> found(Meeting meeting, String query) {
        return each(
                meeting.api().get(at(meeting, "/holders?q=" + encoded(query))).path("items"), "code");
    }

    /** The first column of a query on registration's database, a line for each row. */
    public static String stored(RunningSystem system, String query, String value) throws IOException, SQLException {
        try (Connection database = system.database(Service.REGISTRATION);
                PreparedStatement select = database.prepareStatement(query)) {
            select.setString(1, value);
            List<String> lines = new ArrayList<>();
            try (ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                    lines.add(rows.getString(1));
                }
            }
            return String.join("\n", lines);
        }
    }

    public static String log(RunningSystem system, Meeting meeting) throws IOException, SQLException {
        return stored(
                system,
                "select convert_from(line, 'UTF8') from event where meeting = ? and stream = 'registration' order by seq",
                meeting.id());
    }
}
