package vn.kiemphieu.registration.register;

import jakarta.inject.Singleton;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.registration.Find;

/** Holders' names, for the events that name those who attend. */
@Singleton
public final class HolderNames {
    private final Sql sql;

    HolderNames(Sql sql) {
        this.sql = sql;
    }

    /** The name of a holder who is on the meeting's register. */
    public String of(Meeting meeting, String holder) {
        return sql.query(
                        "select name from holder where register = ? and code = ?",
                        row -> row.getString(1),
                        Find.register(meeting).id(),
                        holder)
                .get(0);
    }
}
