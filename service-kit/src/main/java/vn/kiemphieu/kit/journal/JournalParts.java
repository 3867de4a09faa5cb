package vn.kiemphieu.kit.journal;

import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import vn.kiemphieu.kit.Background;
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
    private final News news;
    private final Executor writers = Executors.newCachedThreadPool(new Background("journal-writer"));

    JournalParts(EventStore store, RememberedAnswers answers, Caller caller, Keys keys, News news) {
        this.news = news;
        this.store = store;
        this.answers = answers;
        this.caller = caller;
        key = keys.signing();
    }

    News news() {
        return news;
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
