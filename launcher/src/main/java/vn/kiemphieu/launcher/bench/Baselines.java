package vn.kiemphieu.launcher.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;
import vn.kiemphieu.launcher.postgres.Cluster;

/** What the same PostgreSQL does with nothing in front of it. */
record Baselines(Cluster postgres) {
    private static final int ROW_BYTES = 400;

    /** One COPY of a register into a table with two indexes. */
    double copyMillis(byte[] csv) throws SQLException, IOException {
        try (Connection connection = postgres.connect("postgres");
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    create table bare_holder (code text collate "C" primary key, name text, id_number text collate "C",
                        issue_date text, address text, phone text, shares bigint);
                    create index on bare_holder (id_number)""");
            long began = System.nanoTime();
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy bare_holder from stdin (format csv, header)", new ByteArrayInputStream(csv));
            double millis = Figure.millisSince(began);
            sql.execute("drop table bare_holder");
            return millis;
        }
    }

    /** One client's single-row commits a second, after as many again to warm up. */
    double commitRate(int commits) throws SQLException {
        try (Connection connection = postgres.connect("postgres");
                Statement sql = connection.createStatement()) {
            sql.execute("create table bare_event (id bigserial primary key, line text)");
            try (PreparedStatement insert = connection.prepareStatement("insert into bare_event (line) values (?)")) {
                insert.setString(1, "x".repeat(ROW_BYTES));
                repeat(insert, commits);
                return commits * 1000.0 / repeat(insert, commits);
            }
        }
    }

    private static double repeat(PreparedStatement insert, int times) throws SQLException {
        long began = System.nanoTime();
        for (int i = 0; i < times; i++) {
            insert.executeUpdate();
        }
        return Figure.millisSince(began);
    }
}
