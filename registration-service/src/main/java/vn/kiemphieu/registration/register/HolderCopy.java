package vn.kiemphieu.registration.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import vn.kiemphieu.files.Holder;
import vn.kiemphieu.kit.journal.Sql;

/** Streams holders into their table with one COPY, which stores nothing unless it is ended. */
final class HolderCopy implements AutoCloseable {
    private static final int CHARACTERS_A_WRITE = 1 << 16;

    private final StringBuilder lines = new StringBuilder();
    private final String register;
    private final CopyIn copy;

    HolderCopy(Connection connection, String register) throws SQLException {
        this.register = register;
        copy = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn(
                        "copy holder (register, ordinal, code, name, id_number, id_key, issue_date, address, email, phone)"
                                + " from stdin (format csv)");
    }

    void add(Holder holder, HolderIndex.Entry entry) {
        lines.append(register).append(',').append(entry.ordinal());
        for (String value : List.of(
                holder.code(),
                holder.name(),
                holder.idNumber(),
                entry.idKey(),
                holder.issueDate(),
                holder.address(),
                holder.email(),
                holder.phone())) {
            lines.append(",\"").append(value.replace("\"", "\"\"")).append('"');
        }
        lines.append('\n');
        if (lines.length() >= CHARACTERS_A_WRITE) {
            flush();
        }
    }

    void end() throws SQLException {
        flush();
        copy.endCopy();
    }

    private void flush() {
        byte[] bytes = lines.toString().getBytes(UTF_8);
        lines.setLength(0);
        try {
            copy.writeToCopy(bytes, 0, bytes.length);
        } catch (SQLException e) {
            throw new Sql.Failure(e);
        }
    }

    @Override
    public void close() throws SQLException {
        if (copy.isActive()) {
            copy.cancelCopy();
        }
    }
}
