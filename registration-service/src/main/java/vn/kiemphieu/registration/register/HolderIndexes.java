package vn.kiemphieu.registration.register;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.kit.journal.Sql;

/** This replica's search indexes. The journal says which import is current and how often it was corrected. */
@Singleton
class HolderIndexes {
    private static final int MOST_HOLDERS_KEPT = 2_500_000;
    private static final int ROWS_A_FETCH = 5000;
    private static final String ENTRIES = "select ordinal, code, name, id_key from holder where register = ?";

    /** The state of a register that an index must have reached. */
    record Version(String register, int corrections, boolean erased) {}

    private record Kept(HolderIndex index, boolean erased) {
        boolean reflects(Version version) {
            return index.corrections() >= version.corrections() && (erased || !version.erased());
        }
    }

    private final Cache<String, Kept> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_HOLDERS_KEPT)
            .weigher((String register, Kept one) -> one.index().codes().size())
            .expireAfterAccess(Duration.ofHours(4))
            .scheduler(Scheduler.systemScheduler())
            .build();
    private final DataSource database;
    private final Sql sql;

    HolderIndexes(DataSource database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    HolderIndex of(Version version) {
        Kept known = kept.getIfPresent(version.register());
        if (known == null || !known.reflects(version)) {
            known = kept.asMap().compute(version.register(), (register, old) -> renewed(old, version));
        }
        return requireNonNull(known).index();
    }

    /** Saves reading back what was just imported. */
    void offer(String register, HolderIndex index) {
        kept.asMap().putIfAbsent(register, new Kept(index, false));
    }

    void forget(String register) {
        kept.invalidate(register);
    }

    private Kept renewed(@Nullable Kept old, Version version) {
        if (old == null || (version.erased() && !old.erased())) {
            return new Kept(load(version), version.erased());
        } else if (old.reflects(version)) {
            return old;
        }
        List<HolderIndex.Entry> corrected =
                sql.query(ENTRIES + " and corrected", HolderIndexes::entry, version.register());
        return new Kept(old.index().with(corrected, version.corrections()), old.erased());
    }

    /** The driver streams rows only inside a transaction. */
    private HolderIndex load(Version version) {
        return QuarkusTransaction.requiringNew().call(() -> {
            HolderIndex.Builder index = new HolderIndex.Builder();
            try (Connection connection = database.getConnection();
                    PreparedStatement select = connection.prepareStatement(ENTRIES + " order by ordinal")) {
                select.setString(1, version.register());
                select.setFetchSize(ROWS_A_FETCH);
                try (ResultSet rows = select.executeQuery()) {
                    while (rows.next()) {
                        index.add(entry(rows));
                    }
                }
            }
            return index.build(version.corrections());
        });
    }

    private static HolderIndex.Entry entry(ResultSet row) throws SQLException {
        return new HolderIndex.Entry(row.getInt(1), row.getString(2), row.getString(3), row.getString(4));
    }
}
