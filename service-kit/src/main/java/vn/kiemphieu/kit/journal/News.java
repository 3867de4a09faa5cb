package vn.kiemphieu.kit.journal;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import vn.kiemphieu.core.event.Event;

/** Tells the relay when this replica has committed events of the service's own. */
@Singleton
public final class News {
    /** In a rush, a pass for each commit would cost Kafka and every inbox more than the commits cost the writer. */
    private static final Duration GATHERING = Duration.ofMillis(150);

    private final Semaphore any = new Semaphore(0);
    private final Semaphore awaited = new Semaphore(0);
    private long lastTold = System.nanoTime();

    void note(List<Event> committed) {
        if (!committed.stream().allMatch(Event::comesInBursts)) {
            awaited.release();
        }
        if (!committed.isEmpty()) {
            any.release();
        }
    }

    /** Returns after a commit, or after this long. Events that come in bursts are gathered, and others go at once. */
    public void await(Duration patience) throws InterruptedException {
        if (any.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
            if (awaited.tryAcquire(GATHERING.toNanos() - (System.nanoTime() - lastTold), TimeUnit.NANOSECONDS)) {
                awaited.drainPermits();
            }
            any.drainPermits();
            lastTold = System.nanoTime();
        }
    }
}
