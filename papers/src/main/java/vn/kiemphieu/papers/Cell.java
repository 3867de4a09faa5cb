package vn.kiemphieu.papers;

/** What a table's cell holds: a {@link Text}, one across several columns, or a box to fill in by hand. */
public sealed interface Cell permits Text, Cell.Span, Cell.Box {
    static Cell span(int columns, Text text) {
        return new Span(columns, text);
    }

    default int columns() {
        return 1;
    }

    record Span(int columns, Text text) implements Cell {
        public Span {
            if (columns < 1) {
                throw new IllegalArgumentException("A cell spans at least one column, not " + columns);
            }
        }
    }

    enum Box implements Cell {
        TICK,
        WRITE_IN
    }
}
