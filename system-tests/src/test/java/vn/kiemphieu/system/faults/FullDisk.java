package vn.kiemphieu.system.faults;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.RunningSystem;

/** Leaves one of registration's tables no room to grow, until it is closed. */
final class FullDisk implements AutoCloseable {
    private static final int MEGABYTES = 64;

    private final RunningSystem system;
    private final String table;
    private final Path disk = Files.createTempDirectory("kiemphieu-full-disk");
    private final boolean mounted;

    /** The table moves to a small tmpfs, which is then filled. Where none can be mounted, a trigger stands in. */
    FullDisk(RunningSystem system, String table) throws IOException, SQLException {
        this.system = system;
        this.table = table;
        mounted = !Boolean.getBoolean("faults.noMount")
                && run("mount", "-t", "tmpfs", "-o", "size=" + MEGABYTES + "m", "tmpfs", disk.toString()) == 0;
        System.out.println("The full disk is " + (mounted ? "a tmpfs" : "a trigger that raises 53100"));
    }

    void fill() throws IOException, SQLException {
        if (mounted) {
            Files.setOwner(disk, Files.getOwner(system.folder().postgres()));
            Files.setPosixFilePermissions(disk, PosixFilePermissions.fromString("rwx------"));
            asSuperuser("create tablespace small owner registration location '" + disk + "'");
            asOwner("alter table " + table + " set tablespace small");
            assertThatIOException().isThrownBy(() -> Files.write(disk.resolve("filler"), new byte[MEGABYTES << 20]));
        } else {
            asOwner(
                    "create function no_room() returns trigger language plpgsql as"
                            + " $$ begin raise exception 'No space left on device' using errcode = '53100'; end $$",
                    "create trigger no_room before insert on " + table + " execute function no_room()");
        }
    }

    @Override
    public void close() throws IOException, SQLException {
        if (mounted) {
            try {
                Files.deleteIfExists(disk.resolve("filler"));
                asOwner("alter table " + table + " set tablespace pg_default");
                // The checkpoint keeps a later crash recovery from looking for the folder.
                asSuperuser("drop tablespace if exists small", "checkpoint");
            } finally {
                run("umount", "--lazy", disk.toString());
            }
        } else {
            asOwner("drop function if exists no_room cascade");
        }
        Files.delete(disk);
    }

    private void asOwner(String... statements) throws IOException, SQLException {
        try (Connection connection = system.database(Service.REGISTRATION)) {
            Breaker.execute(connection, statements);
        }
    }

    private void asSuperuser(String... statements) throws IOException, SQLException {
        try (Connection connection = system.superuser()) {
            Breaker.execute(connection, statements);
        }
    }

    private static int run(String... command) {
        return new Launched(List.of(command), Map.of()).exit();
    }
}
