package vn.kiemphieu.system.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.register.Registers.at;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class ErasureIT {
    @Test
    void identityNumbersAndContactsLeaveTheFilesAndTheLogStaysAsItWas(RunningSystem system) throws Exception {
        String unique = String.valueOf(System.nanoTime() % 1_000_000_000 + 7_000_000_000L);
        List<String> personal = List.of("81" + unique, "82" + unique, "83" + unique, unique + "@example.com");
        Meeting other = Registers.meeting(system);
        Meeting meeting = system.newMeeting();
        String file =
                Registers.CSV.replace("079180000101", personal.get(0)).replace("khang@example.com", personal.get(3));
        once(meeting).put(at(meeting, "/register"), file.getBytes(UTF_8));
        once(meeting).call("PATCH", at(meeting, "/holders/A2"), Map.of("idNumber", personal.get(1), "reason", "Sửa"));
        once(meeting)
                .post(
                        at(meeting, "/proxy-letters"),
                        Map.of("holder", "A3", "proxyName", "Vũ Hải", "proxyIdNumber", personal.get(2)));
        meeting.checkIn("A1", "A2").start();
        meeting.api().refused(409, "not-ended", "POST", at(meeting, "/register/erase"), null);
        meeting.api().post(at(meeting, "/end"));
        String log = Registers.log(system, meeting);
        assertThat(Registers.found(meeting, personal.get(0))).containsExactly("A1");
        assertThat(tableFiles(system)).contains(personal);

        JsonNode summary = meeting.api().post(at(meeting, "/register/erase"));

        assertThat(summary.at("/erased/account").asText()).startsWith("staff-");
        assertThat(Registers.found(meeting, personal.get(0))).isEmpty();
        assertThat(Registers.found(meeting, "an khang")).containsExactly("A1");
        assertThat(Registers.found(other, "079180000101")).containsExactly("A1");
        assertThat(Registers.log(system, meeting)).isEqualTo(log).doesNotContain(personal);
        String kept = tableFiles(system)
                + Registers.stored(system, "select answer from remembered_answer where id like ?", meeting.id() + "%")
                + Files.readString(system.folder().log("registration"));
        assertThat(personal).noneMatch(kept::contains);
        assertThat(meeting.api().post(at(meeting, "/register/erase"))).isEqualTo(summary);
    }

    private static Api once(Meeting meeting) {
        return meeting.api().with("Idempotency-Key", UUID.randomUUID().toString());
    }

    /** The raw bytes of both tables and of their indexes, as the server has written them. */
    private static String tableFiles(RunningSystem system) throws Exception {
        String paths = Registers.stored(
                system,
                "select pg_relation_filepath(oid) from pg_class where relname ~ ? and relkind in ('r', 'i')",
                "^(holder|proxy_identity)");
        StringBuilder bytes = new StringBuilder();
        try (Connection server = system.superuser();
                PreparedStatement checkpoint = server.prepareStatement("checkpoint");
                PreparedStatement read = server.prepareStatement("select pg_read_binary_file(?)")) {
            checkpoint.execute();
            for (String path : paths.lines().toList()) {
                read.setString(1, path);
                try (ResultSet file = read.executeQuery()) {
                    file.next();
                    bytes.append(new String(file.getBytes(1), StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toString();
    }
}
