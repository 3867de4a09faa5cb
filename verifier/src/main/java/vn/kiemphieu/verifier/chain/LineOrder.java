package vn.kiemphieu.verifier.chain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.verifier.report.Breach;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Place;

/** The order of lines across streams, which no chain fixes and only the export's last line vouches for. */
final class LineOrder {
    private final MessageDigest hashes = Sha256.digest();
    private @Nullable Recorded before;
    private long lineBefore;
    private @Nullable Place firstEarly;

    void add(long line, Recorded recorded) {
        hashes.update(recorded.hash().getBytes(UTF_8));
        if (firstEarly == null
                && before != null
                && before.stream() != recorded.stream()
                && before.time().isAfter(recorded.time())) {
            firstEarly = Place.of(lineBefore, before);
        }
        before = recorded;
        lineBefore = line;
    }

    /** An export goes by time where it can, so the first line that is ahead of its time is the one to look at. */
    void require(String stated) {
        if (!stated.equals(HexFormat.of().formatHex(hashes.digest()))) {
            Breach breach = Fault.LINES_REORDERED.breach();
            throw firstEarly == null ? breach : breach.at(firstEarly);
        }
    }
}
