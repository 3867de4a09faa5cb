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

    private record Parsing(CompletableFuture<Batch> batch, long bytes) {}

    private static final int BATCH_BYTES = 1 << 17;
    private static final int MOST_WORKERS = 4;

    /** Enough to keep the workers busy while a large box is counted. */
    private static final int BYTES_AHEAD = 4 << 20;

    private final RawLines lines;
    private final Executor workers;
    private final Deque<Parsing> ahead = new ArrayDeque<>();
    private long bytesAhead;
    private boolean begun;
    private boolean finished;

    private LogReader(RawLines lines, Executor workers) {
        this.lines = lines;
        this.workers = workers;
    }

    /** Throws a {@link Breach} at the first line that is not a sound event, once all before it are handed over. */
    public static void read(InputStream in, Listener listener) throws IOException {
        int threads = Math.max(1, Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors() - 1));
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            LogReader reader = new LogReader(new RawLines(in), workers);
            for (Batch batch = reader.next(); batch != null; batch = reader.next()) {
                batch.events().forEach(read -> listener.accept(read.line(), read.recorded()));
                if (batch.stop() != null) {
                    throw batch.stop();
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private @Nullable Batch next() throws IOException {
        while (!finished && bytesAhead < BYTES_AHEAD) {
            submit();
        }
        Parsing first = ahead.pollFirst();
        if (first == null) {
            return null;
        }
        bytesAhead -= first.bytes();
        try {
            return first.batch().join();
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
        long bytes = batch.stream().mapToLong(line -> line.bytes.length).sum();
        bytesAhead += bytes;
        ahead.add(new Parsing(CompletableFuture.supplyAsync(() -> Batch.parse(batch, stop), workers), bytes));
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
