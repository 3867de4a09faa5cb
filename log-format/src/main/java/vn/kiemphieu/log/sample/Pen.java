package vn.kiemphieu.log.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static vn.kiemphieu.log.sample.SampleLog.MEETING;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.LogExported;
import vn.kiemphieu.log.Line;
import vn.kiemphieu.log.LineWriter;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.log.proof.SigningKey;

/** Writes events as an export has them, under a key of its own. */
final class Pen {

    private final OutputStream out;
    private final Consumer<Line> listener;
    private final SigningKey key = SigningKey.generate();
    private final Map<Source, StreamHead> heads = new EnumMap<>(Source.class);
    private final List<String> results = new ArrayList<>();
    private final MessageDigest order = Sha256.digest();
    private Instant time = Instant.parse("2027-04-20T01:00:00Z");
    private long lines;

    Pen(OutputStream out, Consumer<Line> listener) {
        this.listener = listener;
        this.out = out;
    }

    String publicKey() {
        return key.publicKey();
    }

    Recorded write(Event event, @Nullable Entry entry) {
        Source stream = Source.of(event);
        time = time.plusMillis(7);
        Recorded recorded = put(LineWriter.chained(MEETING, heads.get(stream), time, "staff", event, entry));
        heads.put(stream, new StreamHead(stream, recorded.seq(), recorded.hash()));
        return recorded;
    }

    /** Call it right after the seal, whose time a result has. */
    void publish(TallyEvent.Counted result) {
        results.add(put(LineWriter.signed(MEETING, time, result, key)).hash());
    }

    /** Returns the number of lines. */
    long finish() {
        put(LineWriter.signed(
                MEETING,
                time,
                new LogExported(
                        List.copyOf(heads.values()),
                        results,
                        List.of(),
                        HexFormat.of().formatHex(order.digest())),
                key));
        return lines;
    }

    private Recorded put(Line line) {
        try {
            out.write(line.bytes());
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        order.update(line.recorded().hash().getBytes(UTF_8));
        listener.accept(line);
        lines++;
        return line.recorded();
    }
}
