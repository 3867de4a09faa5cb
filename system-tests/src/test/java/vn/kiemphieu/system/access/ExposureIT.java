package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.kafka.Login;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** What the network, another user of the machine and a reader of the repository can reach. */
@ExtendWith(SharedSystem.class)
@DisabledIfSystemProperty(named = "kiemphieu.containers", matches = "true")
class ExposureIT {

    /** 127.0.0.1 as Linux lists it, alone or mapped into IPv6. */
    private static final String LOOPBACK = "(0{16}FFFF0000)?0100007F:\\p{XDigit}{4}";

    private static final Pattern PRIVATE_KEY = Pattern.compile("-----BEGIN [A-Z ]*PRIVATE KEY-----\\s+[\\w+/]{40}");

    @Test
    @EnabledOnOs(OS.LINUX)
    void thePartsListenOnLoopbackAloneAndTheLauncherOnTheOnePort(RunningSystem system) throws IOException {
        for (String part : RunningSystem.PARTS) {
            assertThat(listening(system.process(part)))
                    .as(part)
                    .isNotEmpty()
                    .allMatch(address -> address.matches(LOOPBACK));
        }
        assertThat(listening(system.process("launcher")))
                .singleElement()
                .matches(address ->
                        address.endsWith(":%04X".formatted(system.url().getPort())));
    }

    @Test
    void kafkaAnswersOnlyToItsPassword(RunningSystem system) throws Exception {
        assertThat(topics(system.kafkaSettings())).contains("kiemphieu.ballot");
        assertThatThrownBy(() -> topics(new HashMap<>(new Login("wrong").ofClient(system.kafka()))))
                .hasCauseInstanceOf(SaslAuthenticationException.class);
        assertThatThrownBy(() -> topics(Map.of(
                        "bootstrap.servers",
                        system.kafka(),
                        "default.api.timeout.ms",
                        1500,
                        "request.timeout.ms",
                        1500)))
                .hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void allThatHoldsAKeyAMarkOrAnIdentityNumberIsItsOwnersAlone(RunningSystem system) throws IOException {
        List<Path> closed = new ArrayList<>();
        Stream.of("keys", "postgres", "kafka", "logs", "tmp")
                .map(system.folder().root()::resolve)
                .forEach(closed::add);
        try (Stream<Path> keys = Files.list(system.folder().keys().folder())) {
            keys.forEach(closed::add);
        }

        assertThat(closed)
                .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                        .endsWith("------"));
    }

    @Test
    void theRepositoryHoldsNoKey(RunningSystem system) throws IOException {
        assumeTrue(Files.exists(Launched.CHECKOUT.resolve(".git")), "needs a clone");
        List<Path> tracked = new Launched(
                        List.of("git", "-C", Launched.CHECKOUT.toString(), "-c", "core.quotePath=false", "ls-files"),
                        Map.of())
                .outputAtExit(0)
                .lines()
                .map(Launched.CHECKOUT::resolve)
                .filter(Files::isRegularFile)
                .toList();

        assertThat(isKey(system.folder().keys().folder().resolve("token.pem"))).isTrue();
        assertThat(tracked).hasSizeGreaterThan(100).allSatisfy(file -> {
            assertThat(isKey(file)).as("%s holds a private key", file).isFalse();
            assertThat(file.getFileName().toString())
                    .isNotIn(Keys.OF_SERVICES)
                    .doesNotMatch(".*\\.(password|p12|jks|pfx)");
        });
    }

    private static boolean isKey(Path file) throws IOException {
        return PRIVATE_KEY.matcher(Files.readString(file, ISO_8859_1)).find();
    }

    private static Set<String> topics(Map<String, Object> settings) throws Exception {
        try (Admin admin = Admin.create(settings)) {
            return admin.listTopics().names().get();
        }
    }

    /** The local addresses of a process's listening TCP sockets. */
    private static List<String> listening(ProcessHandle process) throws IOException {
        Set<String> open = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // A listening socket is not one of those.
                }
            }
        }
        List<String> sockets = new ArrayList<>();
        for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
            sockets.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
        }
        return sockets.stream()
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .filter(socket -> socket.get(3).equals("0A") && open.contains("socket:[" + socket.get(9) + "]"))
                .map(socket -> socket.get(1))
                .distinct()
                .toList();
    }
}
