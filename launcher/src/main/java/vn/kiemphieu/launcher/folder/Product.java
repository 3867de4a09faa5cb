package vn.kiemphieu.launcher.folder;

import static java.util.Objects.requireNonNull;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;

/** Where the product's own files are: an unpacked archive, or a checkout that has been built. */
public record Product(Path launcherJar) {
    public static Product find() {
        try {
            return new Product(Path.of(Product.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The folder of the kiemphieu script. */
    public Path home() {
        return launcherJar.resolveSibling(isArchive() ? ".." : "../..").normalize();
    }

    public Path jarOf(Service service) {
        String folder = isArchive() ? "services/" + service.id() : service.id() + "-service/target/quarkus-app";
        Path jar = home().resolve(folder).resolve("quarkus-run.jar");
        if (!Files.isRegularFile(jar)) {
            throw new Failure(Say.NOT_BUILT, jar);
        }
        return jar;
    }

    private boolean isArchive() {
        return !requireNonNull(launcherJar.getParent()).endsWith("target");
    }
}
