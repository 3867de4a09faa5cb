package vn.kiemphieu.files;

import java.util.List;
import java.util.regex.Pattern;
import vn.kiemphieu.files.sheets.Row;

/** In a comma-separated file an unquoted 1,500 is two cells, and an empty last column hides the extra one. */
final class SplitShares {
    private static final Pattern HEAD = Pattern.compile("\\+?[1-9]\\d{0,2}");
    private static final Pattern TAIL = Pattern.compile("\\d{3}(\\.0+)?( ?(?iu:cp|cổ phần|cổ phiếu|shares?))?");
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d.,/% ]*");

    private final int column;
    private final boolean nextMayHoldFigures;
    private final boolean nextAlwaysHoldsFigures;

    /** The first rows show whether the next column has figures of its own. */
    SplitShares(Table table, Layout layout) {
        column = layout.column(Field.SHARES);
        List<Row> rows = table.top().stream()
                .filter(row -> row.number() > table.header().lastRow()
                        && Shares.of(row, column) != Shares.UNREADABLE
                        && !Labels.numbersColumns(row))
                .toList();
        boolean shown = rows.stream().anyMatch(row -> hasFigure(row) && (!looksSplit(row) || repeats(row)));
        Meaning next = table.header().meanings().get(column + 1);
        nextMayHoldFigures = shown || (next != null && (next.field() == Field.SHARES || next.field() == Field.CODE));
        nextAlwaysHoldsFigures = shown && rows.stream().allMatch(this::hasFigure);
    }

    /** Refuses the row where a split is the likely reading, and warns where it is only a possible one. */
    boolean refuses(Cells cells) {
        Row row = cells.row();
        if (nextAlwaysHoldsFigures || !looksSplit(row)) {
            return false;
        } else if (nextMayHoldFigures) {
            cells.warn(Field.SHARES, Note.SHARES_MAY_BE_SPLIT, row.text(column), row.text(column + 1));
            return false;
        }
        cells.problem(Field.SHARES, Note.SPLIT_SHARES, row.text(column), row.text(column + 1));
        return true;
    }

    private boolean looksSplit(Row row) {
        return HEAD.matcher(row.text(column)).matches()
                && TAIL.matcher(row.text(column + 1)).matches();
    }

    private boolean hasFigure(Row row) {
        return FIGURE.matcher(row.text(column + 1)).matches();
    }

    /** As votes repeat the shares beside them. */
    private boolean repeats(Row row) {
        return row.text(column).equals(row.text(column + 1));
    }
}
