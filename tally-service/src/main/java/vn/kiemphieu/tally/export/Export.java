package vn.kiemphieu.tally.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.event.BallotEvent.Marked;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent.Counted;
import vn.kiemphieu.core.event.TallyEvent.LogExported;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.kit.journal.EventStore;
import vn.kiemphieu.kit.journal.StoredLine;
import vn.kiemphieu.log.Line;
import vn.kiemphieu.log.LineWriter;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.log.proof.SigningKey;
import vn.kiemphieu.tally.StoredLines;
import vn.kiemphieu.tally.order.Cut;

/** One export: the stored lines unchanged, but for entries that no seal covers, and a signed last line. */
final class Export {
    private final String meeting;
    private final Cut cut;
    private final Merge merge;
    private final Map<Source, StreamHead> heads = new EnumMap<>(Source.class);
    private final List<String> results = new ArrayList<>();
    private final Set<BoxId> withheld = new LinkedHashSet<>();
    private final MessageDigest order = Sha256.digest();

    Export(EventStore store, String meeting, Cut cut) {
        this.meeting = meeting;
        this.cut = cut;
        merge = new Merge(store, meeting, cut);
    }

    /** The number of events to come, the last line aside. */
    long size() {
        return merge.size();
    }

    void write(OutputStream out, Instant time, SigningKey key) throws IOException {
        for (StoredLine line = merge.next(); line != null; line = merge.next()) {
            out.write(note(line));
            out.write('\n');
        }
        LogExported last = new LogExported(
                List.copyOf(heads.values()),
                results,
                List.copyOf(withheld),
                HexFormat.of().formatHex(order.digest()));
        out.write(LineWriter.signed(meeting, time, last, key).bytes());
        out.write('\n');
    }

    /** Notes the line for the last one, and returns the bytes that may leave. */
    private byte[] note(StoredLine stored) {
        order.update(stored.hash().getBytes(UTF_8));
        if (stored.stream().chained()) {
            heads.put(stored.stream(), new StreamHead(stored.stream(), stored.seq(), stored.hash()));
        }
        if (stored.stream() == Source.BALLOT || stored.stream() == Source.TALLY) {
            Line line = StoredLines.read(stored.bytes());
            Event event = line.recorded().event();
            if (event instanceof Counted) {
                results.add(stored.hash());
            } else if (event instanceof Marked marked && cut.withholds(line.recorded())) {
                withheld.add(marked.box());
                return line.withoutEntry();
            }
        }
        return stored.bytes();
    }
}
