package vn.kiemphieu.launcher.folder;

import vn.kiemphieu.core.text.Names;

/** The four services. A service's id is also its path prefix, its database and its role there. */
public enum Service {
    REGISTRATION,
    BALLOT,
    TALLY,
    MINUTES;

    public String id() {
        return Names.of(this);
    }
}
