package vn.kiemphieu.files;

/** Turns the rows that are entries into holders or proxy letters. */
interface Entries {
    /** Streams the row's entry if it is sound, and returns its shares; or {@link #NONE} if it streamed nothing. */
    long take(Cells cells);

    long NONE = -1;
}
