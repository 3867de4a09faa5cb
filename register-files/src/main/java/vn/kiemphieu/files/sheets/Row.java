package vn.kiemphieu.files.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One row as a spreadsheet shows it, numbered from 1, with its cells cleaned of stray spaces and control characters. */
public final class Row {
    /** Columns to the right of these are ignored. */
    public static final int MOST_COLUMNS = 256;

    /** A longer cell is cut here. Every field's own limit is lower, so a cut value is refused and never used. */
    static final int LONGEST_CELL = 1000;

    private final int number;
    private final boolean hidden;
    private final List<String> cells = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private int filled;

    Row(int number, boolean hidden) {
        this.number = number;
        this.hidden = hidden;
    }

    void put(int column, String text) {
        if (column >= MOST_COLUMNS) {
            return;
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        String clean = CellText.clean(text);
        cells.set(column, clean);
        filled += clean.isEmpty() ? 0 : 1;
    }

    void putNumber(int column, String text) {
        put(column, text);
        numeric.set(Math.min(column, MOST_COLUMNS));
    }

    public int number() {
        return number;
    }

    public boolean hidden() {
        return hidden;
    }

    public int width() {
        return cells.size();
    }

    /** How many cells hold something. */
    public int filled() {
        return filled;
    }

    /** Empty for a column that the row does not have. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public List<String> texts() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Whether the workbook stored a number. Then a dot in its text is a decimal point, never a thousands mark. */
    public boolean isNumber(int column) {
        return column >= 0 && numeric.get(column);
    }
}
