package vn.kiemphieu.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.launcher.installation.Session;
import vn.kiemphieu.launcher.postgres.Cluster;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** Tables of the test's own stand beside the services', to show what a backup does with any schema and under load. */
@ExtendWith(SharedSystem.class)
class BackupIT {
    private static final String PROBE = """
            create schema probe;
            create type probe.kind as enum ('a', 'it''s');
            create table probe.step (
                id bigint generated always as identity primary key, gone int, turn serial unique,
                kind probe.kind not null default 'a', note text collate "C" default E'Lê\\t"An"\\n\\\\.' check (note <> ''),
                twice bigint generated always as (id * 2) stored, earlier bigint references probe.step);
            alter table probe.step drop column gone;
            create index on probe.step (lower(note)) where twice > 2;
            create view probe.last as select max(id) as id from probe.step
            """;

    /** The schema as PostgreSQL's own views describe it, which the backup's queries do not use. */
    private static final String SCHEMA = """
            select string_agg(line, E'\\n' order by line) from (
                select concat_ws(' ', table_name, column_name, udt_name, character_maximum_length, collation_name,
                                 is_nullable, column_default, identity_generation, generation_expression) as line
                from information_schema.columns where table_schema in ('public', 'probe')
                union all select indexdef from pg_indexes where schemaname in ('public', 'probe')
                union all select concat_ws(' ', constraint_name, constraint_type) from information_schema.table_constraints
                where table_schema in ('public', 'probe') and constraint_name not like '%not_null'
                union all select concat_ws(' ', trigger_name, event_manipulation, action_statement)
                from information_schema.triggers) lines
            """;

    @Test
    void aBackupUnderLoadHoldsEveryDatabaseAtOneInstant(RunningSystem system) throws Exception {
        Path work = RunningSystem.emptyFolder("backup");
        Map<Service, String> schemas = new EnumMap<>(Service.class);
        long acknowledged;
        try (Connection first = system.database(Service.REGISTRATION);
                Connection second = system.database(Service.MINUTES)) {
            execute(first, PROBE);
            execute(second, PROBE);
            for (Service service : Service.values()) {
                try (Connection connection = system.database(service)) {
                    schemas.put(service, value(connection, SCHEMA));
                }
            }
            AtomicBoolean writing = new AtomicBoolean(true);
            AtomicLong steps = new AtomicLong();
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                while (writing.get()) {
                    execute(first, "insert into probe.step default values");
                    execute(second, "insert into probe.step default values");
                    steps.incrementAndGet();
                }
            });
            try {
                acknowledged = await().until(steps::get, count -> count > 0);
                Launched.kiemphieu(
                                "backup",
                                work.resolve("copies"),
                                "--data",
                                system.folder().root())
                        .outputAtExit(0);
            } finally {
                writing.set(false);
                writer.join();
                execute(first, "drop schema probe cascade");
                execute(second, "drop schema probe cascade");
            }
        }

        DataFolder restored = new DataFolder(work.resolve("restored"));
        Launched.kiemphieu("restore", work.resolve("copies"), "--data", restored.root())
                .outputAtExit(0);
        assertThat(Launched.kiemphieu("restore", work.resolve("copies"), "--data", restored.root())
                        .outputAtExit(1))
                .hasLineCount(1)
                .contains("overwrites nothing");
        for (String key : Keys.OF_SERVICES) {
            assertThat(restored.keys().folder().resolve(key))
                    .hasSameBinaryContentAs(system.folder().keys().folder().resolve(key));
        }
        try (Session session = new Session(restored, Console.standard())) {
            Cluster cluster = session.startPostgres();
            for (Service service : Service.values()) {
                try (Connection connection = Cluster.connectAs(cluster.address(), service, restored.keys())) {
                    assertThat(value(connection, SCHEMA)).isEqualTo(schemas.get(service));
                }
            }
            try (Connection first = cluster.connect("registration");
                    Connection second = cluster.connect("minutes")) {
                long followed = Long.parseLong(value(second, "select id from probe.last"));
                assertThat(followed).isGreaterThanOrEqualTo(acknowledged);
                assertThat(Long.parseLong(value(first, "select id from probe.last")))
                        .isBetween(followed, followed + 1);
                assertThat(value(first, "select min(note) from probe.step")).isEqualTo("Lê\t\"An\"\n\\.");
                assertThat(Long.parseLong(
                                value(second, "insert into probe.step default values returning least(id, turn)")))
                        .isGreaterThan(followed);
            }
        }
    }

    @Test
    void aDamagedBackupIsRefusedBeforeAnythingIsWritten(RunningSystem system) throws Exception {
        Path work = RunningSystem.emptyFolder("damaged");
        try (Launched repeating = Launched.kiemphieu(
                "backup", work, "--every", "1s", "--data", system.folder().root())) {
            Path second = Path.of(repeating
                    .awaitOutput(Pattern.compile("Saved .*\nSaved (.*\\.zip)"))
                    .group(1));
            byte[] bytes = Files.readAllBytes(second);
            // The first table's rows follow a header of 30 bytes and its name.
            bytes[30 + bytes[26] + 1] ^= 0x55;
            Files.write(work.resolve("flipped.zip"), bytes);
            Files.write(work.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        }
        for (String file : List.of("flipped.zip", "cut.zip")) {
            assertThat(Launched.kiemphieu("restore", work.resolve(file), "--data", work.resolve("data"))
                            .outputAtExit(1))
                    .hasLineCount(1)
                    .contains("is damaged");
        }
        assertThat(work.resolve("data")).doesNotExist();
    }

    private static void execute(Connection connection, String statement) {
        try (Statement sql = connection.createStatement()) {
            sql.execute(statement);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    private static String value(Connection connection, String query) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(query)) {
            assertThat(row.next()).isTrue();
            return row.getString(1);
        }
    }
}
