package vn.kiemphieu.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads a database's schema as SQL. PostgreSQL words the definitions; the queries beside this class put them in order. */
final class Catalogue {
    private Catalogue() {}

    /** Runs one of the queries, and returns its one column. */
    static List<String> read(Connection connection, String query) throws SQLException, IOException {
        return column(connection, resource("own") + resource(query));
    }

    static List<String> column(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    static void execute(Connection connection, List<String> statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.setEscapeProcessing(false);
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Catalogue.class.getResourceAsStream(name + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
