package vn.kiemphieu.registration.register;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.Meetings;

/** Erases a meeting's identity numbers and contacts. The log never held them, so it stays as it is. */
@Singleton
class Erasure {
    private static final int TRANSACTION_SECONDS = 300;
    private static final Set<String> LOCK_NOT_WON = Set.of("55P03", "40P01");

    private final Meetings meetings;
    private final Caller caller;
    private final Sql sql;
    private final HolderIndexes indexes;
    private final List<Erasable> others;

    Erasure(Meetings meetings, Caller caller, Sql sql, HolderIndexes indexes, @All List<Erasable> others) {
        this.meetings = meetings;
        this.caller = caller;
        this.sql = sql;
        this.indexes = indexes;
        this.others = others;
    }

    void run() {
        String register = meetings.view(state -> {
            if (state.meeting().end().isEmpty()) {
                throw RegisterRefusal.NOT_ENDED.refusal();
            }
            return Find.register(state.meeting()).id();
        });
        try {
            QuarkusTransaction.requiringNew().timeout(TRANSACTION_SECONDS).run(() -> erase(caller.meeting(), register));
        } catch (Sql.Failure failure) {
            throw Sql.stateOf(failure).filter(LOCK_NOT_WON::contains).isPresent()
                    ? RegisterRefusal.ERASURE_BUSY.refusal()
                    : failure;
        }
        indexes.forget(register);
    }

    private void erase(String meeting, String register) {
        if (sql.query(
                        "update register_import set erased = now(), erased_by = ? where id = ? and erased is null returning id",
                        row -> true,
                        caller.account().username(),
                        register)
                .isEmpty()) {
            return;
        }
        // Shorter than PostgreSQL's wait before it breaks a deadlock, so that the erasure gives way and no desk does.
        sql.update("set local lock_timeout = '500ms'");
        sql.update(
                "delete from holder where register in (select id from register_import where meeting = ? and id <> ?)",
                meeting,
                register);
        sql.update(
                "update holder set id_number = '', id_key = '', issue_date = '', address = '', email = '', phone = ''"
                        + " where register = ?",
                register);
        rewrite("holder");
        for (Erasable other : others) {
            other.erase(meeting);
            rewrite(other.table());
        }
    }

    /**
     * Old versions of rows stay in a table's files. This writes the table and its indexes anew from the live rows
     * alone, whereas VACUUM FULL would keep those that any open transaction might still see.
     */
    private void rewrite(String table) {
        sql.update("alter table " + table + " alter id_number type text using id_number || ''");
    }
}
