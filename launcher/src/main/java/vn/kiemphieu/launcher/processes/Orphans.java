package vn.kiemphieu.launcher.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import vn.kiemphieu.launcher.folder.DataFolder;

/**
 * The parts that a killed launcher left running. A pid file alone proves nothing: after a reboot its number belongs to a
 * stranger, and in a copied folder to the original's process.
 */
public final class Orphans {
    private Orphans() {}

    /** Call it only while holding the folder's lock. Returns how many there were. */
    public static int end(DataFolder folder, Children children, List<String> parts) throws IOException {
        List<ProcessHandle> orphans = Children.WINDOWS
                ? parts.stream()
                        .flatMap(part -> recorded(folder, part).stream())
                        .toList()
                : ProcessHandle.allProcesses()
                        .filter(process -> isMarked(process, children.mark()))
                        .toList();
        // Every part is built to survive this, and the databases hold all that was acknowledged.
        Children.end(orphans, Duration.ZERO);
        for (String part : parts) {
            Files.deleteIfExists(folder.pidFile(part));
        }
        return orphans.size();
    }

    private static boolean isMarked(ProcessHandle process, String mark) {
        return Arrays.stream(process.info().arguments().orElse(new String[0]))
                .anyMatch(argument -> argument.equals(mark) || argument.equals("-D" + mark));
    }

    /** Windows hides other processes' arguments, so there an orphan is one that began just before its pid file did. */
    private static Optional<ProcessHandle> recorded(DataFolder folder, String part) {
        Instant written = Instant.ofEpochMilli(folder.pidFile(part).toFile().lastModified());
        boolean launcherRuns = folder.process("launcher").filter(Children::runs).isPresent()
                && folder.process(part).flatMap(ProcessHandle::parent).equals(folder.process("launcher"));
        return folder.process(part)
                .filter(process -> !launcherRuns)
                .filter(process -> process.info()
                        .startInstant()
                        .filter(began -> Duration.between(began, written).abs().compareTo(Duration.ofSeconds(10)) < 0)
                        .isPresent());
    }
}
