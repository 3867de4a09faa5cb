package vn.kiemphieu.minutes;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import vn.kiemphieu.kit.download.Download;
import vn.kiemphieu.papers.print.Pdf;

/** Prints a specimen in the background, so that the day's first minutes are as quick as the rest. */
@Singleton
class WarmUp {
    /** The other services are starting on the same cores, so this waits for a meeting to stir, or for this long. */
    private static final int PATIENCE_SECONDS = 5;

    void start(@Observes StartupEvent started, Meetings meetings) {
        CompletableFuture<String> stirred = new CompletableFuture<>();
        meetings.onChange(stirred::complete);
        Download.warmUp(() -> {
            stirred.completeOnTimeout("", PATIENCE_SECONDS, TimeUnit.SECONDS).join();
            Pdf.warmUp();
        });
    }
}
