package vn.kiemphieu.files;

import vn.kiemphieu.core.text.Message;

/**
 * Something to mend or to check. The message names the place as well.
 *
 * @param row as a spreadsheet shows it, or 0 for the whole file
 * @param column counted from 0, or {@link Mapping#NO_COLUMN}
 * @param code a stable name for the kind, such as bad-shares
 */
public record Problem(int row, int column, String code, Message message) {
    static Problem at(int row, int column, Message what) {
        Message placed = what;
        if (row > 0) {
            placed = column < 0 ? Note.AT_ROW.with(row, what) : Note.AT_CELL.with(row, Column.letter(column), what);
        }
        return new Problem(row, column, what.phrase().key(), placed);
    }
}
