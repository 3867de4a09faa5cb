package vn.kiemphieu.files;

import vn.kiemphieu.core.text.Phrase;

/** What the readers say about a table. A constant's name is the {@linkplain Problem#code() code} that clients see. */
enum Note implements Phrase {
    AT_ROW,
    AT_CELL,
    HEADING,
    MORE_LIKE_THIS,
    TOTAL_DIFFERS,

    NO_SUCH_SHEET,
    SEVERAL_SHEETS,
    NO_SUCH_COLUMN,
    COLUMN_USED_TWICE,
    MISSING_COLUMN,
    AMBIGUOUS_COLUMN,
    SECOND_HEADER,
    NO_ROWS,
    TOO_MANY_HOLDERS,
    TOO_MANY_SHARES,
    EXTRA_CELLS,
    MISSING_VALUE,
    TOO_LONG,
    BAD_SHARES,
    BAD_NAME,
    BAD_CODE,
    BAD_BYTES,
    FORMULA_ERROR,
    DIGITS_LOST,
    CODE_TWICE,
    NO_SHARES_GIVEN,

    SHEET_NOT_READ,
    ENCODING_ASSUMED,
    FIRST_COLUMN_TAKEN,
    RIGHTS_DIFFER,
    ROW_SKIPPED,
    ABOVE_HEADER,
    HIDDEN_ROW,
    ZERO_SHARES,
    TOTAL_UNCHECKED,
    MAY_BE_TOTAL,
    GARBLED_NAME,
    ZERO_RESTORED,
    ZEROS_MAY_BE_LOST,
    CODES_ASSIGNED,
    CODE_ASSIGNED,
    CODE_CHANGED,
    TWO_ISSUE_DATES,
    ID_TWICE,
    LETTER_TWICE
}
