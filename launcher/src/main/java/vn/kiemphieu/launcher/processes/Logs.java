package vn.kiemphieu.launcher.processes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;

/** Finds in a part's log why it ended. */
public final class Logs {
    private static final Pattern CAUSE =
            Pattern.compile("^Caused by|FATAL|PANIC|ERROR|[Ee]rror:|^Error|^Exception|^Terminating");
    private static final int TAIL = 64 << 10;

    private Logs() {}

    public static long size(Path log) {
        return log.toFile().length();
    }

    /** The last complaint written after {@code from}, or else the last line. */
    public static Failure exited(Path log, long from) throws IOException {
        List<String> lines;
        try (InputStream in = Files.newInputStream(log)) {
            long size = size(log);
            in.skipNBytes(Math.max(from > size ? 0 : from, size - TAIL));
            lines = new String(in.readNBytes(TAIL), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        }
        String cause = lines.stream()
                .filter(CAUSE.asPredicate())
                .reduce((earlier, later) -> later)
                .orElse(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
        return new Failure(Say.PART_EXITED, cause.substring(0, Math.min(cause.length(), 300)), log);
    }
}
