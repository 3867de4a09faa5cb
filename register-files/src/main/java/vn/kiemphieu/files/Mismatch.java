package vn.kiemphieu.files;

import vn.kiemphieu.core.text.Message;

/** A total row that states another figure than its rows add up to. */
public record Mismatch(int row, long stated, long counted) {
    public Message message() {
        return Note.AT_ROW.with(row, Note.TOTAL_DIFFERS.with(stated, counted));
    }
}
