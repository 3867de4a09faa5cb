package vn.kiemphieu.tally.history;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.tally.StoredLines;
import vn.kiemphieu.tally.order.Cut;

/** Pages through the stored events by time. */
@Singleton
final class Timeline {
    /** Which end comes first. */
    enum Order {
        OLDEST,
        NEWEST
    }

    private static final String RANK = "array_position(array['registration', 'ballot', 'tally', 'minutes'], stream)";

    private final Sql sql;

    Timeline(Sql sql) {
        this.sql = sql;
    }

    /** An event stored after the cut was taken lies beyond its seals, so its entry is withheld. */
    Page<Item> page(Filter filter, Order order, Page.Window window, Cut cut, Predicate<Ballot> wanted) {
        String direction = order == Order.NEWEST ? " desc" : "";
        List<Item> items = sql.query(
                "select line" + filter.sql() + " order by time" + direction + ", " + RANK + direction + ", seq"
                        + direction + " limit ? offset ?",
                row -> Item.of(StoredLines.read(row.getBytes(1)).recorded(), cut, wanted),
                filter.values(window.limit(), window.offset()));
        long total = sql.query("select count(*)" + filter.sql(), row -> row.getLong(1), filter.values())
                .get(0);
        return new Page<>(total, items);
    }
}
