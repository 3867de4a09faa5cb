package vn.kiemphieu.files.sheets;

import vn.kiemphieu.core.text.Phrase;

/** Why a file cannot be read as rows at all. */
public enum FileFault implements Phrase {
    EMPTY_FILE,
    FILE_TOO_LARGE,
    UNPACKS_TOO_LARGE,
    XLS_TOO_LARGE,
    CELL_TOO_LARGE,
    TOO_MANY_ROWS,
    TOO_MANY_SHEETS,
    ENCRYPTED,
    PDF,
    MARKUP,
    OTHER_FORMAT,
    DAMAGED,
    BROKEN_QUOTES,
    UNKNOWN_ENCODING
}
