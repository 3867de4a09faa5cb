package vn.kiemphieu.launcher.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path root;

    @Test
    void aFolderOfALaterFormatIsLeftUntouched() throws IOException {
        Files.writeString(root.resolve("format"), "2\n");
        assertThatThrownBy(() -> new DataFolder(root).lock()).hasMessageContaining("has format 2");
        assertThat(root.toFile().list()).containsExactly("format");
    }

    @Test
    void keysAreMadeOnceAndNeverReplacedBesideData() throws IOException {
        Keys keys = new Keys(root);
        keys.ensure(false);
        String signing = Files.readString(root.resolve("signing.pem"));
        keys.ensure(true);
        assertThat(Base64.getDecoder().decode(Files.readString(root.resolve("secret.key"))))
                .hasSize(32);

        Files.delete(root.resolve("secret.key"));
        assertThatThrownBy(() -> keys.ensure(true)).hasMessageContaining("secret.key is missing");
        assertThat(Files.readString(root.resolve("signing.pem"))).isEqualTo(signing);
    }
}
