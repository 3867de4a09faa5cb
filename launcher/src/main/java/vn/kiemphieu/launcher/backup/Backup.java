package vn.kiemphieu.launcher.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Service;

/** Writes a backup. Kafka is left out, since the services fill it from their databases. */
final class Backup {
    /** The SQLSTATEs of a connection that is refused or lost, and of a server that is stopping or starting. */
    private static final Pattern SERVER_AWAY = Pattern.compile("08...|57P0[123]");

    private Backup() {}

    /** The file appears only when it is whole, on the disk, and has been read back. */
    static void write(String postgres, Keys keys, Path file) throws IOException, SQLException {
        Path draft = PrivateFiles.draftOf(file);
        draft.toFile().deleteOnExit();
        try {
            try (Snapshot snapshot = new Snapshot(postgres, keys);
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16))) {
                String taken = Instant.now().toString();
                zip.setLevel(Deflater.BEST_SPEED);
                List<Manifest.Database> databases = new ArrayList<>();
                for (Service service : Service.values()) {
                    databases.add(copy(service, snapshot.of(service), zip));
                }
                Manifest manifest = new Manifest(Manifest.FORMAT, taken, copy(keys, zip), databases);
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(ApiClient.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            }
            BackupFile.check(draft);
            PrivateFiles.publish(draft, file);
        } catch (SQLException e) {
            if (SERVER_AWAY.matcher(String.valueOf(e.getSQLState())).matches()) {
                throw new Failure(Words.NO_DATABASE);
            }
            throw e;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static List<String> copy(Keys keys, ZipOutputStream zip) throws IOException {
        List<String> names = BackupFile.KEYS.stream()
                .filter(name -> Keys.OF_SERVICES.contains(name)
                        || Files.exists(keys.folder().resolve(name)))
                .toList();
        for (String name : names) {
            zip.putNextEntry(new ZipEntry("keys/" + name));
            Files.copy(keys.folder().resolve(name), zip);
        }
        return names;
    }

    private static Manifest.Database copy(Service service, Connection connection, ZipOutputStream zip)
            throws SQLException, IOException {
        List<String> unknown = Catalogue.read(connection, "unsupported");
        if (!unknown.isEmpty()) {
            throw new Failure(Words.CANNOT_COPY, service.id(), unknown);
        }
        List<Manifest.Table> tables = new ArrayList<>();
        for (String table : Catalogue.read(connection, "tables")) {
            String entry = service.id() + "/" + table.replaceAll("[^\\w.]", "") + "." + tables.size() + ".tsv";
            zip.putNextEntry(new ZipEntry(entry));
            OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
            long count =
                    connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", rows);
            rows.flush();
            tables.add(new Manifest.Table(table, entry, count));
        }
        return new Manifest.Database(
                service, Catalogue.read(connection, "before"), tables, Catalogue.read(connection, "after"));
    }
}
