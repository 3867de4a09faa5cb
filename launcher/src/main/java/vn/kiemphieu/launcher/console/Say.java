package vn.kiemphieu.launcher.console;

import vn.kiemphieu.core.text.Phrase;

/** What the launcher prints. Scripts wait for the word "ready", so no other line may contain it. */
public enum Say implements Phrase {
    STARTING,
    UNPACKING,
    PART_UP,
    READY,
    OTHER_ADDRESS,
    ADMIN_PASSWORD,
    GENERATED_CERTIFICATE,
    PLAIN_HTTP,
    STOPPING,
    STOPPED,
    RESTARTING,
    ORPHANS,
    KAFKA_SET_ASIDE,
    PART_FAILED,
    PART_EXITED,
    PART_SLOW,
    BAD_PORT,
    PORT_BUSY,
    CANNOT_LISTEN,
    UNKNOWN_HOST,
    TLS_OPTIONS,
    BAD_CERTIFICATE,
    KEY_MISMATCH,
    FOLDER_IN_USE,
    NOT_A_FOLDER,
    OTHER_FORMAT,
    KEY_MISSING,
    HALF_RESTORED,
    NOT_BUILT,
    NO_POSTGRES,
    ROOT_CANNOT_REACH,
    BAD_EXTERNAL,
    ACCESS_DENIED,
    NO_SUCH_FILE,
    UNEXPECTED
}
