package vn.kiemphieu.launcher.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.services.AdminPassword;

/** Finds and checks backups. */
final class BackupFile {
    /** The files of the keys folder that travel. Database passwords do not: a restore makes its own. */
    static final List<String> KEYS = Stream.concat(
                    Keys.OF_SERVICES.stream(), Stream.of(AdminPassword.KNOWN, "tls.crt", "tls.key"))
            .toList();

    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'kiemphieu-'yyyyMMdd-HHmmss'.zip'").withZone(Language.ZONE);

    record Checked(Path file, Manifest manifest) {}

    private BackupFile() {}

    static String nameAt(Instant time) {
        return NAME.format(time);
    }

    /** The file itself, or a folder's latest backup. An older one lacks entries, so it is named and never taken unasked. */
    static Checked find(Path source) throws IOException {
        List<Path> files = Files.isDirectory(source) ? latestFirst(source) : List.of(source);
        if (files.isEmpty()) {
            throw new Failure(Words.NO_BACKUP, source);
        }
        try {
            return new Checked(files.get(0), check(files.get(0)));
        } catch (Failure failure) {
            if (failure.reason().phrase() != Words.DAMAGED) {
                throw failure;
            }
            throw files.stream()
                    .skip(1)
                    .filter(BackupFile::isSound)
                    .findFirst()
                    .map(older -> new Failure(Words.OLDER_IS_SOUND, failure.reason(), older))
                    .orElse(failure);
        }
    }

    private static List<Path> latestFirst(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("kiemphieu-\\d{8}-\\d{6}\\.zip"))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    private static boolean isSound(Path file) {
        try {
            check(file);
            return true;
        } catch (IOException | Failure unusable) {
            return false;
        }
    }

    /** Reads every byte against its checksum, which {@link ZipFile} does not do by itself. */
    static Manifest check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            checkEntry(zip, Manifest.ENTRY);
            JsonNode contents = ApiClient.JSON.readTree(zip.getInputStream(zip.getEntry(Manifest.ENTRY)));
            int format = contents.path("format").asInt();
            if (format > Manifest.FORMAT) {
                throw new Failure(Words.NEWER_BACKUP, file);
            } else if (format < 1) {
                throw new ZipException(Manifest.ENTRY);
            }
            Manifest manifest = ApiClient.JSON.treeToValue(contents, Manifest.class);
            for (String key : manifest.keys()) {
                checkEntry(zip, "keys/" + key);
            }
            for (Manifest.Database database : manifest.databases()) {
                for (Manifest.Table table : database.tables()) {
                    checkEntry(zip, table.entry());
                }
            }
            return manifest;
        } catch (ZipException | EOFException | JacksonException e) {
            throw new Failure(
                    Words.DAMAGED,
                    file,
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static void checkEntry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name);
            }
        }
    }
}
