package vn.kiemphieu.system.ballot;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs tasks that start at the same moment. */
final class Race {
    private Race() {}

    static <T> List<T> of(int runners, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        CompletableFuture<Void> gun = new CompletableFuture<>();
        try {
            List<CompletableFuture<T>> running = IntStream.range(0, runners)
                    .mapToObj(i -> gun.thenApplyAsync(go -> task.apply(i), threads))
                    .toList();
            gun.complete(null);
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
