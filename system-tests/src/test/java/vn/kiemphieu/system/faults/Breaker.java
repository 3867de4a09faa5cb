package vn.kiemphieu.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.processes.Children;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;

/** Does harm to a system that the harness started, finding its processes by the pid files of its own data folder. */
record Breaker(RunningSystem system) {
    private static final int LONGEST_CUT = 40_000;
    private static final int REPEATS = 150;

    /** Ends a pause. */
    interface Paused extends AutoCloseable {
        @Override
        void close();
    }

    Paused pause(String... parts) {
        List<ProcessHandle> processes = Stream.of(parts).map(system::process).toList();
        signal("STOP", processes);
        return () -> signal("CONT", processes);
    }

    /** The launcher dies first, so that it starts nothing in between. PostgreSQL's backends die with the rest. */
    void killEverything() {
        ProcessHandle launcher = system.process("launcher");
        List<ProcessHandle> all =
                Stream.concat(Stream.of(launcher), launcher.descendants()).toList();
        assertThat(all).hasSizeGreaterThan(RunningSystem.PARTS.size());
        all.forEach(ProcessHandle::destroyForcibly);
        await().until(() -> all.stream().noneMatch(Children::runs));
        system.startAgain();
    }

    /** Kafka is held still meanwhile, since the launcher would start it again at once. */
    void deleteKafkasData() throws IOException {
        signal("STOP", List.of(system.process("kafka")));
        try {
            PrivateFiles.delete(system.folder().kafka());
        } finally {
            system.kill("kafka");
        }
    }

    /** As a power cut would: each partition loses its last bytes, mostly from the middle of a record. */
    void cutKafkasTail(Random random) throws IOException {
        signal("STOP", List.of(system.process("kafka")));
        long lost = 0;
        try (Stream<Path> files = Files.walk(system.folder().kafka())) {
            for (Path segment : files.filter(Breaker::isSegment).sorted().toList()) {
                try (FileChannel file = FileChannel.open(segment, StandardOpenOption.WRITE)) {
                    long cut = Math.min(file.size(), 1 + random.nextInt(LONGEST_CUT));
                    file.truncate(file.size() - cut);
                    lost += cut;
                }
            }
        } finally {
            system.kill("kafka");
        }
        assertThat(lost).as("bytes cut").isPositive();
    }

    /** Nothing is killed: the tally has to notice by itself. */
    void dropTheTallysDatabase() throws IOException, SQLException {
        try (Connection connection = system.superuser()) {
            execute(connection, "drop database tally with (force)");
        }
    }

    /** The newest records and as many others, in any order, some without their headers. */
    void repeatMessages(Random random) throws IOException, InterruptedException, ExecutionException {
        Topics topics = new Topics(system);
        List<ConsumerRecord<String, String>> held = topics.read();
        held.sort((one, other) -> Long.compare(other.timestamp(), one.timestamp()));
        List<ProducerRecord<String, String>> repeats = new ArrayList<>();
        for (int i = 0; i < Math.min(REPEATS, held.size()); i++) {
            for (var record : List.of(held.get(i), held.get(random.nextInt(held.size())))) {
                repeats.add(new ProducerRecord<>(
                        record.topic(),
                        record.partition(),
                        record.key(),
                        record.value(),
                        random.nextInt(4) == 0 ? List.of() : record.headers()));
            }
        }
        assertThat(repeats).isNotEmpty();
        Collections.shuffle(repeats, random);
        topics.write(repeats);
    }

    static void execute(Connection connection, String... statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    private static boolean isSegment(Path file) {
        return file.toString().endsWith(".log")
                && file.getParent().getFileName().toString().startsWith("kiemphieu.");
    }

    /** Java can send neither SIGSTOP nor SIGCONT, and not every machine has a kill outside its shell. */
    private static void signal(String name, List<ProcessHandle> processes) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -" + name + " \"$@\"", "sh"));
        processes.forEach(process -> command.add(Long.toString(process.pid())));
        new Launched(command, Map.of()).outputAtExit(0);
    }
}
