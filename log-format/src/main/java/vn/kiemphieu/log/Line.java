package vn.kiemphieu.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import vn.kiemphieu.core.event.Recorded;

/**
 * An event with its stored bytes, which are one JSON object:
 *
 * <pre>{"meeting":…,"stream":…,"seq":…,"type":…,"version":…,"time":…,"actor":…,"previous":…,"data":{…},"hash":…}</pre>
 *
 * The hash is over the bytes before {@code ,"hash"} and a closing brace. After it may come an {@code entry} or a
 * {@code signature}, which it does not cover.
 */
public final class Line {
    private final Recorded recorded;
    private final byte[] bytes;
    private final int entryAt;

    /** @param entryAt where the entry's object starts in the bytes, or -1 */
    Line(Recorded recorded, byte[] bytes, int entryAt) {
        this.recorded = recorded;
        this.bytes = bytes;
        this.entryAt = entryAt;
    }

    public Recorded recorded() {
        return recorded;
    }

    /** Not a copy, and without a line break. */
    public byte[] bytes() {
        return bytes;
    }

    /** The line with its marks withheld. It has the same hash. */
    public byte[] withoutEntry() {
        if (entryAt < 0) {
            return bytes;
        }
        byte[] cut = Arrays.copyOf(bytes, entryAt - LineWriter.ENTRY_FIELD.length() + 1);
        cut[cut.length - 1] = '}';
        return cut;
    }

    /** The exact text whose SHA-256 is the event's commitment. */
    public Optional<String> entryText() {
        return entryAt < 0
                ? Optional.empty()
                : Optional.of(new String(bytes, entryAt, bytes.length - entryAt - 1, UTF_8));
    }
}
