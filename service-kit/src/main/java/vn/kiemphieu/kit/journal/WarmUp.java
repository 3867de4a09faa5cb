package vn.kiemphieu.kit.journal;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import vn.kiemphieu.log.EventTypes;

/** Spares the day's first check-in, vote and result the wait while their events' classes are examined. */
@Singleton
class WarmUp {
    /** By then the other services on this machine have started, and do not need the processor. */
    private static final long DELAY_SECONDS = 8;

    void start(@Observes StartupEvent startup) {
        CompletableFuture.delayedExecutor(DELAY_SECONDS, TimeUnit.SECONDS).execute(EventTypes::prepare);
    }
}
