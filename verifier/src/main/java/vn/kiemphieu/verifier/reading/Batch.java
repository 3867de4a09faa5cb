package vn.kiemphieu.verifier.reading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.log.BadLine;
import vn.kiemphieu.log.LineReader;
import vn.kiemphieu.verifier.report.Breach;

/** The events of some consecutive lines, up to the first that is not sound. */
record Batch(List<Read> events, @Nullable Breach stop) {
    record Read(long line, Recorded recorded) {}

    /** @param next what is wrong with the file after these lines, if anything */
    static Batch parse(List<RawLines.Raw> lines, @Nullable Breach next) {
        List<Read> events = new ArrayList<>(lines.size());
        boolean respelt = false;
        for (RawLines.Raw line : lines) {
            // Where one line was written by another program, the next most likely was too.
            Recorded recorded = respelt ? null : asStored(line.bytes);
            if (recorded == null) {
                respelt = true;
                byte[] bytes = Respelling.of(line.bytes);
                try {
                    recorded = LineReader.read(bytes).recorded();
                } catch (BadLine bad) {
                    return new Batch(events, Diagnosis.of(line.number, bytes, bad));
                }
            }
            events.add(new Read(line.number, recorded));
        }
        return new Batch(events, next);
    }

    private static @Nullable Recorded asStored(byte[] line) {
        try {
            return LineReader.read(line).recorded();
        } catch (BadLine bad) {
            return null;
        }
    }
}
