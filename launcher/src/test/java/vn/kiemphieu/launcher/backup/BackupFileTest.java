package vn.kiemphieu.launcher.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vn.kiemphieu.launcher.client.ApiClient;

class BackupFileTest {
    @Test
    void aFolderGivesItsLatestBackup(@TempDir Path folder) throws IOException {
        damaged(folder, 1);
        Path latest = sound(folder, 2);

        assertThat(BackupFile.find(folder).file()).isEqualTo(latest);
    }

    @Test
    void aDamagedLatestBackupIsRefusedAndTheLatestSoundOneIsNamed(@TempDir Path folder) throws IOException {
        sound(folder, 1);
        Path older = sound(folder, 2);
        damaged(folder, 3);
        Path latest = damaged(folder, 4);

        assertThatThrownBy(() -> BackupFile.find(folder))
                .hasMessageStartingWith(latest + " is damaged")
                .hasMessageContaining("The latest sound backup in the folder is " + older);
    }

    @Test
    void noOtherIsNamedWhereNoneIsSound(@TempDir Path folder) throws IOException {
        damaged(folder, 1);
        damaged(folder, 2);

        assertThatThrownBy(() -> BackupFile.find(folder)).hasMessageEndingWith("Use another copy.");
    }

    private static Path sound(Path folder, int second) throws IOException {
        Instant taken = Instant.ofEpochSecond(second);
        Path file = folder.resolve(BackupFile.nameAt(taken));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(ApiClient.JSON.writeValueAsBytes(
                    new Manifest(Manifest.FORMAT, taken.toString(), List.of(), List.of())));
        }
        return file;
    }

    private static Path damaged(Path folder, int second) throws IOException {
        return Files.writeString(sound(folder, second), "cut short");
    }
}
