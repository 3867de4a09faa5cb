package vn.kiemphieu.registration.register;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vn.kiemphieu.kit.journal.Sql;

/** The table of holders' details. */
@Singleton
class HolderRows implements PanacheRepositoryBase<HolderRow, HolderRow.Key> {
    private final Sql sql;

    HolderRows(Sql sql) {
        this.sql = sql;
    }

    Optional<HolderRow> one(String register, String code) {
        return findByIdOptional(new HolderRow.Key(register, code));
    }

    /**
     * By code, and without contacts. A holder is missing if the register has just been replaced. It is plain SQL, since
     * translating the query and managing its entities took two thirds of a search.
     */
    Map<String, HolderRow> withCodes(String register, List<String> codes) {
        return codes.isEmpty()
                ? Map.of()
                : sql
                        .query(
                                "select code, name, id_number, issue_date from holder where register = ? and code = any (?)",
                                HolderRows::found,
                                register,
                                codes.toArray(String[]::new))
                        .stream()
                        .collect(Collectors.toMap(row -> row.code, row -> row));
    }

    private static HolderRow found(ResultSet columns) throws SQLException {
        HolderRow row = new HolderRow();
        row.code = columns.getString(1);
        row.name = columns.getString(2);
        row.idNumber = columns.getString(3);
        row.issueDate = columns.getString(4);
        return row;
    }
}
