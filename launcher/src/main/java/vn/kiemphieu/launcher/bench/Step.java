package vn.kiemphieu.launcher.bench;

import vn.kiemphieu.core.text.Phrase;

/** A stretch of the run whose processor time is reported. */
enum Step implements Phrase {
    STAFF,
    CSV,
    XLSX,
    SUBSCRIBE,
    SEARCHES,
    CHECK_INS,
    CROWD,
    OPENING,
    CARDS,
    PHONES,
    KEYING,
    SEALING,
    ANNOUNCING,
    REBUILDING
}
