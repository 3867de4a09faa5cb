package vn.kiemphieu.registration.register;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.kit.Background;
import vn.kiemphieu.kit.journal.Sql;

/** Which rows of the holders' table are a meeting's register, and the clearing away of all others. */
@Singleton
class Imports {
    private static final Logger LOG = Logger.getLogger(Imports.class);

    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(new Background("register-sweeper"));
    private final Sql sql;
    private final HolderIndexes indexes;

    Imports(Sql sql, HolderIndexes indexes) {
        this.sql = sql;
        this.indexes = indexes;
    }

    void start(@Observes StartupEvent event) {
        var unused = sweeper.scheduleWithFixedDelay(() -> sweep(""), 0, 5, TimeUnit.MINUTES);
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.shutdownNow();
    }

    /** Returns the new import's id. */
    String begin(String meeting) {
        String id = UUID.randomUUID().toString();
        sql.update("insert into register_import (id, meeting, state) values (?, ?, 'loading')", id, meeting);
        return id;
    }

    /** Call it in the turn that records the import, so that the rows are kept exactly if the event is. */
    void makeCurrent(String meeting, String id) {
        if (sql.query(
                        "update register_import set state = 'current' where id = ? and state = 'loading' returning id",
                        row -> true,
                        id)
                .isEmpty()) {
            throw RegisterRefusal.UPLOAD_FAILED.refusal();
        }
        sql.update(
                "update register_import set state = 'replaced' where meeting = ? and state = 'current' and id <> ?",
                meeting,
                id);
    }

    /** Clears the import's rows unless it became current, and those of any register that it replaced. */
    void finish(String id) {
        sweeper.execute(() -> sweep(id));
    }

    /** When, and by whom, the register's identity numbers and contacts were erased. */
    Optional<Stamp> erasure(String id) {
        return sql
                .query(
                        "select erased, erased_by from register_import where id = ? and erased is not null",
                        row -> new Stamp(row.getTimestamp(1).toInstant(), row.getString(2)),
                        id)
                .stream()
                .findFirst();
    }

    /** Any other import that is still loading may be another replica's, so only its age shows that it was interrupted. */
    private void sweep(String finished) {
        try {
            sql.query("""
                            with gone as (
                                delete from register_import
                                where state = 'replaced'
                                   or (state = 'loading' and (id = ? or began < now() - interval '30 minutes'))
                                returning id),
                            cleared as (delete from holder where register in (select id from gone))
                            select id from gone""", row -> row.getString(1), finished).forEach(indexes::forget);
        } catch (Sql.Failure failure) {
            LOG.warnf(
                    "Rows of old imports stay until the next sweep (SQLSTATE %s)",
                    Sql.stateOf(failure).orElse("unknown"));
        }
    }
}
