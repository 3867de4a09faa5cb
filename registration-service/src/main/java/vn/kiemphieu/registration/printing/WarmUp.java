package vn.kiemphieu.registration.printing;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import vn.kiemphieu.kit.download.Download;
import vn.kiemphieu.papers.print.Pdf;

/** Loads the fonts in the background, so that the first attendee in the queue does not wait for them. */
@Singleton
class WarmUp {
    /** The other services are starting on the same cores. */
    private static final int DELAY_SECONDS = 8;

    void start(@Observes StartupEvent started) {
        Download.warmUp(() -> {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(DELAY_SECONDS));
            Pdf.warmUp();
        });
    }
}
