package vn.kiemphieu.verifier.reading;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.verifier.report.Breach;
import vn.kiemphieu.verifier.report.Fault;

/** Hands over a file's events in order. Other threads parse and hash them, a bounded stretch ahead. */
public final class LogReader {
    /** Takes each sound event with the number of its line. */
    public interface Listener {
        void accept(long line, Recorded recorded);
    }

    private static final int BATCH_BYTES = 1 << 17;
    private static final int MOST_WORKERS = 4;

    private final RawLines lines;
    private final Executor workers;
    private final Deque<CompletableFuture<Batch>> ahead = new ArrayDeque<>();
    private boolean begun;
    private boolean finished;

    private LogReader(RawLines lines, Executor workers) {
        this.lines = lines;
        this.workers = workers;
    }

    /** Throws a {@link Breach} at the first line that is not a sound event, once all before it are handed over. */
    public static void read(InputStream in, Listener listener) throws IOException {
        int threads = Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors());
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            LogReader reader = new LogReader(new RawLines(in), workers);
            for (Batch batch = reader.next(2 * threads); batch != null; batch = reader.next(2 * threads)) {
                batch.events().forEach(read -> listener.accept(read.line(), read.recorded()));
                if (batch.stop() != null) {
                    throw batch.stop();
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private @Nullable Batch next(int stretch) throws IOException {
        while (!finished && ahead.size() < stretch) {
            submit();
        }
        try {
            return ahead.isEmpty() ? null : ahead.removeFirst().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw e;
        }
    }

    private void submit() throws IOException {
        List<RawLines.Raw> batch = new ArrayList<>();
        Breach stop = fill(batch);
        if (!begun) {
            Fault.NOT_A_LOG.unless(batch.stream().anyMatch(line -> Diagnosis.claimsToBeAnEvent(line.bytes)));
            begun = true;
        }
        ahead.add(CompletableFuture.supplyAsync(() -> Batch.parse(batch, stop), workers));
    }

    private @Nullable Breach fill(List<RawLines.Raw> batch) throws IOException {
        try {
            for (int bytes = 0; bytes < BATCH_BYTES && !finished; ) {
                RawLines.Raw line = lines.next();
                if (line == null) {
                    finished = true;
                } else {
                    batch.add(line);
                    bytes += line.bytes.length;
                }
            }
            return null;
        } catch (Breach tooLong) {
            finished = true;
            return tooLong;
        }
    }
}
