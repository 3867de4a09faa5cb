package vn.kiemphieu.launcher.installation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.folder.PrivateFiles;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.launcher.postgres.Cluster;
import vn.kiemphieu.launcher.postgres.PostgresPart;
import vn.kiemphieu.launcher.processes.Children;
import vn.kiemphieu.launcher.processes.Orphans;
import vn.kiemphieu.launcher.processes.Supervisor;

/** A hold on a data folder and on the processes started in it. All ends with it, also on Ctrl-C or SIGTERM. */
public final class Session implements AutoCloseable {
    private static final List<String> PARTS = Stream.concat(
                    Stream.of("postgres", "kafka"),
                    Arrays.stream(Service.values()).map(Service::id))
            .toList();

    private final Deque<Runnable> endings = new ArrayDeque<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final DataFolder folder;
    private final Console console;
    private final Supervisor supervisor;

    /** Takes the folder's lock and ends what a killed launcher left running there. */
    public Session(DataFolder folder, Console console) throws IOException {
        this.folder = folder;
        this.console = console;
        Closeable lock = folder.lock();
        endings.push(() -> {
            Addresses.file(folder).toFile().delete();
            folder.pidFile("launcher").toFile().delete();
            try {
                lock.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Children children = new Children(folder);
        int orphans = Orphans.end(folder, children, PARTS);
        if (orphans > 0) {
            console.say(Say.ORPHANS, orphans);
        }
        Files.deleteIfExists(Addresses.file(folder));
        PrivateFiles.write(folder.pidFile("launcher"), ProcessHandle.current().pid() + "\n");
        supervisor = new Supervisor(folder, children, console);
        endings.push(supervisor::close);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop"));
    }

    /** Starts PostgreSQL alone, for work on the data of a system that is not running. */
    public Cluster startPostgres() throws IOException, InterruptedException {
        PostgresPart postgres = new PostgresPart(folder, console);
        supervisor.watch(postgres);
        supervisor.awaitReady(List.of(postgres));
        return postgres.cluster();
    }

    Supervisor supervisor() {
        return supervisor;
    }

    /** Adds a step to the end of the session. The last one added runs first. */
    synchronized void atEnd(Runnable step) {
        endings.push(step);
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    @Override
    public synchronized void close() {
        while (!endings.isEmpty()) {
            endings.pop().run();
        }
        ended.countDown();
    }
}
