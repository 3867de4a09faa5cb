package vn.kiemphieu.launcher.backup;

import vn.kiemphieu.core.text.Phrase;

/** What backup and restore print. */
enum Words implements Phrase {
    SAVED,
    RESTORED,
    REPEATING,
    FOLDER_GONE,
    NOT_RUNNING,
    BAD_INTERVAL,
    FILE_EXISTS,
    CANNOT_COPY,
    NO_INSTANT,
    NO_DATABASE,
    NO_BACKUP,
    DAMAGED,
    OLDER_IS_SOUND,
    NEWER_BACKUP,
    HAS_DATA
}
