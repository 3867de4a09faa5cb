package vn.kiemphieu.launcher.installation;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Service;

/** Where the parts of a running installation listen, as kept in {@code run/addresses.json}. It holds no secret. */
public record Addresses(URI url, String postgres, String kafka, Map<Service, Integer> ports) {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** Empty where no launcher has got as far as starting its parts, or the last one stopped them. */
    public static Optional<Addresses> read(DataFolder folder) throws IOException {
        try {
            return Optional.of(JSON.readValue(Files.readAllBytes(file(folder)), Addresses.class));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    /** For a command other than the launcher: empty also where the launcher was killed. */
    public static Optional<Addresses> ofRunning(DataFolder folder) throws IOException {
        return folder.isLocked() ? read(folder) : Optional.empty();
    }

    void write(DataFolder folder) throws IOException {
        PrivateFiles.write(file(folder), JSON.writeValueAsString(this));
    }

    static Path file(DataFolder folder) {
        return folder.run().resolve("addresses.json");
    }
}
