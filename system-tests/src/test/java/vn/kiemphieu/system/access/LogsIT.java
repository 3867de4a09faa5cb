package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vn.kiemphieu.system.access.Telltale.IDENTITIES;
import static vn.kiemphieu.system.access.Telltale.MARKS;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** Log files are sent to whoever helps with a fault, so they must hold nothing confidential. */
@ExtendWith(SharedSystem.class)
class LogsIT {

    private static final String API = "/registration/api/v1";

    private final RunningSystem system;
    private final List<String> confidential = new ArrayList<>();

    LogsIT(RunningSystem system) {
        this.system = system;
    }

    @Test
    void noLogHoldsASecretAMarkOrAnIdentityNumber() throws Exception {
        Telltale played = new Telltale(system);
        Stream.of(IDENTITIES, MARKS, Telltale.CONTACTS, Telltale.TOTALS).forEach(confidential::addAll);
        confidential.addAll(List.of(played.secret, system.adminPassword()));
        String username = mistypeSignIns();
        searchAndMistypeIdentities(played.meeting);
        mistypeVotes(played);
        breakAConstraint();
        sendABrokenQuery(played.meeting);
        played.seal();
        played.announce();
        played.phone.get(played.meeting.path("tally", "/receipt"));
        played.meeting.api().call("GET", played.meeting.path("tally", "/log"), null);
        addKeys();

        assertThat(read(system.folder().log("registration"))).contains(username + " signed in", played.meeting.id());
        assertThat(read(system.folder().log("postgres"))).contains("violates not-null constraint");
        for (Path log : files(system.folder().root().resolve("logs"))) {
            assertThat(confidential)
                    .as("in %s", log)
                    .filteredOn(read(log)::contains)
                    .isEmpty();
        }
        for (String part : RunningSystem.PARTS) {
            String command = system.process(part).info().commandLine().orElseThrow();
            assertThat(confidential)
                    .as("on the command line of %s", part)
                    .filteredOn(command::contains)
                    .isEmpty();
        }
    }

    private String mistypeSignIns() {
        RunningSystem.Staff staff = system.newStaff(List.of("desk"), List.of());
        String token = staff.api().client().headers().get("Authorization");
        String wrong = Keys.newPassword();
        confidential.addAll(List.of(staff.password(), wrong, token.substring(token.lastIndexOf('.') + 1)));
        Api nobody = system.anonymous();
        refuse(nobody, "POST", API + "/tokens", Map.of("username", staff.username(), "password", wrong));
        refuse(nobody, "POST", API + "/tokens", Map.of("username", staff.password(), "password", wrong));
        refuse(nobody, "POST", API + "/tokens", "{\"password\": " + staff.password() + "}");
        refuse(nobody.with("Authorization", token + "x"), "GET", API + "/session", null);
        refuse(nobody.with("Cookie", "kiemphieu-session=\"" + wrong), "GET", API + "/session", null);
        refuse(
                system.admin(),
                "POST",
                API + "/staff",
                Map.of("username", "admin", "password", wrong, "name", "An", "roles", List.of("desk")));
        return staff.username();
    }

    private void searchAndMistypeIdentities(Meeting meeting) {
        Api staff = meeting.api();
        String number = IDENTITIES.get(0);
        String holders = meeting.path("registration", "/holders");
        assertThat(staff.get(holders + "?q=" + number).at("/items/0/code").asText())
                .isEqualTo("A");
        staff.post(
                meeting.path("registration", "/proxy-letters"),
                Map.of("holder", "D", "proxyName", "Lê Văn An", "proxyIdNumber", number));
        staff.get(meeting.path("registration", "/proxies?q=" + number));
        staff.call("GET", meeting.path("registration", "/attendees/" + meeting.code("C") + "/papers.pdf"), null);
        refuse(staff, "GET", holders + "?q=" + number + "&limit=" + number, null);
        refuse(staff, "GET", holders + "?q=" + number + "%00", null);
        refuse(staff, "GET", holders + "?q=" + number + "%ff%fe&offset=x", null);
        refuse(staff, "GET", holders + "/" + number, null);
        refuse(staff, "GET", "/registration/no/such/page?q=" + number, null);
        refuse(system.anonymous(), "GET", holders + "?q=" + number, null);
        refuse(staff, "PATCH", holders + "/A", Map.of("idNumber", List.of(number), "reason", "Sai số"));
        refuse(staff, "POST", meeting.path("registration", "/attendees"), Map.of("holder", number));
        refuse(
                staff,
                "PUT",
                system.newMeeting().path("registration", "/register"),
                Telltale.REGISTER
                        .replace("B,Trần", "A,Trần")
                        .replace("5000", number + "x")
                        .getBytes(UTF_8));
    }

    private void mistypeVotes(Telltale played) {
        Api staff = played.meeting.api();
        String mark = MARKS.get(0);
        String entry = played.round.path("ballot", "/entries/" + played.round.serial("B"));
        refuse(staff, "PUT", entry, Round.entry(Map.of("c1", mark + "?")));
        refuse(staff, "PUT", entry, Round.entry(Map.of("c9", mark)));
        refuse(staff, "PUT", entry, Round.entry(Map.of("c1", mark)));
        refuse(staff, "PUT", entry, "{\"marks\": {\"c1\": {\"written\": " + mark + "x");
        String vote = played.meeting.path("ballot", "/card/ballots/" + played.round.serial("C"));
        refuse(played.phone, "PUT", vote, Map.of("marks", Map.of("c1", Map.of("written", mark))));
        refuse(
                played.phone.with("X-Card-Secret", played.secret + "7"),
                "GET",
                played.meeting.path("ballot", "/card"),
                null);
    }

    /** Java's own client would not send a lone percent sign, but a hand-typed address can hold one. */
    private void sendABrokenQuery(Meeting meeting) throws IOException {
        String path = meeting.path("registration", "/holders?q=" + IDENTITIES.get(2) + "%zz");
        HttpURLConnection request = (HttpURLConnection) new URL(system.url() + path).openConnection(Proxy.NO_PROXY);
        meeting.api().client().headers().forEach(request::setRequestProperty);
        assertThat(request.getResponseCode()).isEqualTo(400);
    }

    /** By default PostgreSQL would log both the statement and the failing row. */
    private void breakAConstraint() throws IOException, SQLException {
        try (Connection database = system.database(Service.REGISTRATION);
                Statement sql = database.createStatement()) {
            assertThatThrownBy(() ->
                            sql.execute("insert into remembered_answer (id) values ('" + IDENTITIES.get(1) + "')"))
                    .isInstanceOf(SQLException.class);
        }
    }

    private void addKeys() throws IOException {
        for (Path key : files(system.folder().keys().folder())) {
            read(key)
                    .lines()
                    .filter(line -> line.length() > 20 && !line.startsWith("-----"))
                    .forEach(confidential::add);
        }
    }

    private static void refuse(Api api, String method, String path, Object body) {
        assertThat(api.send(method, path, body)).matches(answer -> answer.status() / 100 == 4);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
