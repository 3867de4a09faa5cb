package vn.kiemphieu.log.json;

import java.util.Optional;
import vn.kiemphieu.core.meeting.BoxId;

/** Reads a box's path. Thousands of lines in a row name one box, and share it. */
public final class BoxIds {
    private record Known(String path, Optional<BoxId> box) {}

    private static volatile Known last = new Known("", Optional.empty());

    private BoxIds() {}

    public static Optional<BoxId> parse(String path) {
        Known known = last;
        if (!known.path().equals(path)) {
            known = new Known(path, BoxId.parse(path));
            last = known;
        }
        return known.box();
    }
}
