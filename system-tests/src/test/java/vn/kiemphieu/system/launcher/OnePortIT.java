package vn.kiemphieu.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.launcher.postgres.Cluster;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class OnePortIT {
    @Test
    void everyServiceAnswersUnderItsPrefix(RunningSystem system) {
        for (Service service : Service.values()) {
            JsonNode health = system.anonymous().get("/" + service.id() + "/q/health/ready");
            assertThat(health.path("status").asText()).isEqualTo("UP");
        }
    }

    @Test
    void aBusyPortGetsOneLine(RunningSystem system) {
        int port = system.url().getPort();
        String output = Launched.kiemphieu("up", "--data", RunningSystem.emptyFolder("busy"), "--port", port)
                .outputAtExit(1);
        assertThat(output).hasLineCount(1).contains("Port " + port, "in use").doesNotContain("ready");
    }

    @Test
    void aFolderInUseGetsOneLineAndItsSystemGoesOn(RunningSystem system) {
        ProcessHandle tally = system.process("tally");
        String output = Launched.kiemphieu("up", "--data", system.folder().root(), "--port", 0)
                .outputAtExit(1);
        assertThat(output).hasLineCount(1).contains(system.folder().root() + " is in use");
        assertThat(system.process("tally")).isEqualTo(tally);
    }

    @Test
    void theDatabaseIsDurableAndAsksForAPassword(RunningSystem system) throws Exception {
        try (Connection tally = system.database(Service.TALLY);
                Statement sql = tally.createStatement();
                ResultSet row =
                        sql.executeQuery("select current_setting('fsync') || current_setting('synchronous_commit')")) {
            assertThat(row.next()).isTrue();
            assertThat(row.getString(1)).isEqualTo("onon");
        }
        String address = system.addresses().postgres();
        assertThatThrownBy(() -> new Cluster(address, "postgres", "postgres").connect("postgres"))
                .hasMessageContaining("password authentication failed");
        String password = system.folder().keys().databasePassword("tally");
        assertThatThrownBy(() -> new Cluster(address, "tally", password).connect("registration"))
                .hasMessageContaining("permission denied");
    }

    @Test
    void keysAreTheirOwnersAlone(RunningSystem system) throws IOException {
        try (Stream<Path> keys = Files.list(system.folder().keys().folder())) {
            assertThat(keys)
                    .hasSizeGreaterThan(Keys.OF_SERVICES.size())
                    .allSatisfy(key -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
                            .isEqualTo("rw-------"));
        }
    }
}
