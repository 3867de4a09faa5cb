package vn.kiemphieu.launcher.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Product;
import vn.kiemphieu.launcher.processes.Children;
import vn.kiemphieu.launcher.processes.Logs;
import vn.kiemphieu.launcher.processes.Part;
import vn.kiemphieu.launcher.processes.Ports;

/** The embedded PostgreSQL: durable, on loopback only, and asking everyone for a password. */
public final class PostgresPart implements Part {
    private static final String SUPERUSER = "postgres";

    /** Statements and row details stay out of the log, since they can hold marks and identity numbers. */
    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            max_connections = 200
            max_wal_size = 2GB
            work_mem = 16MB
            jit = off
            log_error_verbosity = terse
            log_min_error_statement = panic
            log_checkpoints = off
            """;

    private final DataFolder folder;
    private final Console console;
    private final Account account;
    private final Cluster cluster;
    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private volatile @Nullable Path bin;

    public PostgresPart(DataFolder folder, Console console) throws IOException, InterruptedException {
        this.folder = folder;
        this.console = console;
        Path password = folder.keys().databasePasswordFile(SUPERUSER);
        if (Files.exists(folder.postgres()) && Files.notExists(password)) {
            throw new Failure(Say.KEY_MISSING, password);
        }
        account = Account.choose(folder);
        cluster = new Cluster(
                Ports.LOOPBACK + ":" + port, SUPERUSER, folder.keys().databasePassword(SUPERUSER));
        environment.keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("KIEMPHIEU_"));
        environment.put("LC_ALL", "C");
    }

    public Cluster cluster() {
        return cluster;
    }

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public ProcessHandle launch(Children children, int failures) throws IOException, InterruptedException {
        Path beside = requireNonNull(Product.find().launcherJar().getParent());
        boolean shared = account != Account.NOBODY && Files.isWritable(beside);
        bin = Binaries.unpack((shared ? beside : folder.root()).resolve("programs"), console);
        if (Files.notExists(folder.postgres())) {
            create(children);
        }
        // A drive's own cache is flushed on macOS only by this method.
        String flush = System.getProperty("os.name").startsWith("Mac") ? "wal_sync_method = fsync_writethrough\n" : "";
        Path settings = folder.postgres().resolve("postgresql.auto.conf");
        String text = SETTINGS + flush + "port = " + port + "\n";
        if (!Files.readString(settings).equals(text)) {
            PrivateFiles.write(settings, text);
        }
        account.give(PrivateFiles.folder(folder.postgres()));
        String data = folder.postgres().toString();
        if (Children.WINDOWS) {
            // Only pg_ctl can shed an administrator's rights, which the server refuses to run with.
            run(children, command("pg_ctl", "start", "--wait", "--timeout=600", "-D", data));
            PrivateFiles.write(folder.pidFile(name()), recordedPid().orElse(""));
            return folder.process(name()).orElseThrow(() -> new Failure(Say.PART_EXITED, "", folder.log(name())));
        }
        // The server that wrote this number is gone, but a stranger or an unreaped process may bear it. The variable
        // makes PostgreSQL overlook the number, while it still refuses to start beside a live backend of the old
        // server.
        Map<String, String> variables = new HashMap<>(environment);
        recordedPid().ifPresent(pid -> variables.put("PG_GRANDPARENT_PID", pid));
        return children.start(name(), command("postgres", "-D", data, "-c", children.mark()), variables)
                .toHandle();
    }

    @Override
    public boolean isReady() {
        try (Connection connection = cluster.connect("postgres")) {
            return connection.isValid(5);
        } catch (SQLException notYet) {
            return false;
        }
    }

    /** SIGTERM would wait for every client to leave. */
    @Override
    public void askToStop(ProcessHandle process) throws IOException {
        new ProcessBuilder(command("pg_ctl", "kill", "INT", String.valueOf(process.pid())))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Makes the cluster under another name first, so that an interrupted first start leaves no half of one. */
    private void create(Children children) throws IOException, InterruptedException {
        Path draft = folder.root().resolve("postgres.new");
        PrivateFiles.delete(draft);
        Path password = PrivateFiles.folder(draft).resolve("password");
        Path data = draft.resolve("data");
        PrivateFiles.write(password, cluster.password());
        account.give(draft);
        run(
                children,
                command(
                        "initdb",
                        "-D",
                        data.toString(),
                        "--username=" + SUPERUSER,
                        "--pwfile=" + password,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8",
                        "--data-checksums",
                        "--no-instructions"));
        Files.move(data, folder.postgres(), StandardCopyOption.ATOMIC_MOVE);
        PrivateFiles.delete(draft);
    }

    private void run(Children children, List<String> command) throws IOException, InterruptedException {
        long logged = Logs.size(folder.log(name()));
        if (children.start(name(), command, environment).waitFor() != 0) {
            throw Logs.exited(folder.log(name()), logged);
        }
    }

    private Optional<String> recordedPid() throws IOException {
        Path file = folder.postgres().resolve("postmaster.pid");
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().findFirst()
                : Optional.empty();
    }

    private List<String> command(String program, String... arguments) {
        return account.command(requireNonNull(bin).resolve(Children.WINDOWS ? program + ".exe" : program), arguments);
    }
}
