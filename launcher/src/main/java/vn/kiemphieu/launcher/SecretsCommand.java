package vn.kiemphieu.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Service;

/** For an installation that the launcher does not run. The files are those that deploy/ mounts. */
@Command(name = "secrets", description = "Makes the keys and passwords for Compose or Kubernetes.")
final class SecretsCommand implements Callable<Integer> {

    private static final String SETTINGS = """
            quarkus.datasource.username=kiemphieu_SERVICE
            quarkus.datasource.password=DATABASE_PASSWORD
            kafka.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required \
            username="kiemphieu-SERVICE" password="KAFKA_PASSWORD";
            """;

    private static final String DATABASE = """
            create role kiemphieu_SERVICE login password 'DATABASE_PASSWORD';
            create database kiemphieu_SERVICE owner kiemphieu_SERVICE encoding 'UTF8' template template0;
            revoke all on database kiemphieu_SERVICE from public;
            """;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder, such as deploy/secrets.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        requireEmpty();
        new Keys(PrivateFiles.folder(PrivateFiles.folder(folder).resolve("keys"))).ensure(false);
        String admin = Keys.newPassword();
        StringBuilder databases = new StringBuilder();
        for (Service service : Service.values()) {
            String password = longPassword();
            databases.append(filled(DATABASE, service, password));
            PrivateFiles.write(
                    folder.resolve(service.id() + ".properties"),
                    filled(SETTINGS, service, password).replace("KAFKA_PASSWORD", longPassword())
                            + (service == Service.REGISTRATION ? "kiemphieu.admin.password=" + admin + "\n" : ""));
        }
        PrivateFiles.write(folder.resolve("databases.sql"), databases.toString());
        Console console = Console.standard();
        console.say(Say.SECRETS_MADE, folder);
        console.say(Say.ADMIN_PASSWORD, admin);
        return 0;
    }

    private void requireEmpty() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new Failure(Say.SECRETS_EXIST, folder);
                }
            }
        } else if (Files.exists(folder)) {
            throw new Failure(Say.NOT_A_FOLDER, folder);
        }
    }

    private static String filled(String text, Service service, String databasePassword) {
        return text.replace("SERVICE", service.id()).replace("DATABASE_PASSWORD", databasePassword);
    }

    private static String longPassword() {
        return Keys.newPassword() + Keys.newPassword();
    }
}
