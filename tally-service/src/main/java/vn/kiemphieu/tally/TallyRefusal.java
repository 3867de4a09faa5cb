package vn.kiemphieu.tally;

import vn.kiemphieu.kit.http.Reason;

/** Why the tally cannot answer. */
public enum TallyRefusal implements Reason {
    UNKNOWN_MEETING(404, true),
    UNKNOWN_BALLOT(404, true),
    NOT_COUNTED(404, true),
    NOT_ANNOUNCED(403, true),
    UNCOUNTABLE(409, false),
    UNPROVABLE(409, false),
    REBUILD_RUNNING(409, false);

    private final int status;
    private final boolean clearsByItself;

    TallyRefusal(int status, boolean clearsByItself) {
        this.status = status;
        this.clearsByItself = clearsByItself;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public boolean clearsByItself() {
        return clearsByItself;
    }
}
