package vn.kiemphieu.kit.journal;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.access.Keys;
import vn.kiemphieu.log.proof.SigningKey;

/** What every journal of a service works with. */
@Singleton
public final class JournalParts {
    private final EventStore store;
    private final RememberedAnswers answers;
    private final Caller caller;
    private final SigningKey key;
    private final Semaphore commits = new Semaphore(0);
    private final Executor writers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "journal-writer");
        thread.setDaemon(true);
        thread.setContextClassLoader(JournalParts.class.getClassLoader());
        return thread;
    });

    JournalParts(EventStore store, RememberedAnswers answers, Caller caller, Keys keys) {
        this.store = store;
        this.answers = answers;
        this.caller = caller;
        key = keys.signing();
    }

    /** Returns once any journal has changed since the last call, or after this long. */
    public void awaitCommit(Duration patience) throws InterruptedException {
        if (commits.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
            commits.drainPermits();
        }
    }

    void committed() {
        commits.release();
    }

    EventStore store() {
        return store;
    }

    RememberedAnswers answers() {
        return answers;
    }

    Caller caller() {
        return caller;
    }

    SigningKey key() {
        return key;
    }

    Executor writers() {
        return writers;
    }
}
