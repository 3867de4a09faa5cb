package vn.kiemphieu.kit.journal;

import vn.kiemphieu.core.text.Names;

/** A stored event that cannot be trusted. The meeting cannot be served past it. */
public final class BrokenLog extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BrokenLog(String meeting, StoredLine stored, String cause) {
        super("meeting " + meeting + ", " + Names.of(stored.stream()) + " event " + stored.seq() + ": " + cause);
    }
}
