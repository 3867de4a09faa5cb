package vn.kiemphieu.papers;

import java.util.ArrayList;
import java.util.List;

/** A ruled table. Its header is repeated on every page, and a total is bold and stays with the row above. */
public record Table(List<Column> columns, List<Row> rows) implements Block {
    public record Row(List<Cell> cells, boolean total) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("A table needs a column");
        }
        for (int i = 0; i < rows.size(); i++) {
            int filled = rows.get(i).cells().stream().mapToInt(Cell::columns).sum();
            if (filled != columns.size()) {
                throw new IllegalArgumentException(
                        "Row " + (i + 1) + " fills " + filled + " columns of " + columns.size());
            }
        }
    }

    public static Builder of(Column... columns) {
        return of(List.of(columns));
    }

    public static Builder of(List<Column> columns) {
        return new Builder(columns);
    }

    /** Collects a table's rows. */
    public static final class Builder {
        private final List<Column> columns;
        private final List<Row> rows = new ArrayList<>();

        private Builder(List<Column> columns) {
            this.columns = columns;
        }

        public Builder row(Cell... cells) {
            return row(List.of(cells));
        }

        public Builder row(List<Cell> cells) {
            rows.add(new Row(cells, false));
            return this;
        }

        public Builder total(Cell... cells) {
            rows.add(new Row(List.of(cells), true));
            return this;
        }

        public Table build() {
            return new Table(columns, rows);
        }
    }
}
