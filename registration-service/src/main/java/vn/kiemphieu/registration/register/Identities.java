package vn.kiemphieu.registration.register;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.registration.Find;

/** Looks up many holders at once, by code or by identity number, as a list of proxy letters names them. */
@Singleton
public final class Identities {
    /** A holder's name and identity number. It belongs in no event and no remembered answer. */
    public record Identity(String code, String name, String idNumber, String idKey) {}

    private static final String SELECT = "select code, name, id_number, id_key from holder where register = ?";

    private final Sql sql;

    Identities(Sql sql) {
        this.sql = sql;
    }

    public List<Identity> find(Meeting meeting, Collection<String> codes, Collection<String> idKeys) {
        String register = Find.register(meeting).id();
        return sql.query(
                SELECT + " and code = any(?) union " + SELECT + " and id_key = any(?) order by code",
                row -> new Identity(row.getString(1), row.getString(2), row.getString(3), row.getString(4)),
                register,
                codes.toArray(String[]::new),
                register,
                idKeys.stream().filter(key -> !key.isEmpty()).toArray(String[]::new));
    }
}
