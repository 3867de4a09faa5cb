package vn.kiemphieu.verifier.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Place;

/** Cuts a file into the text of each event: a line, or the lines from a lone "{" to a lone "}" as jq indents them. */
final class RawLines {
    /** {@code number} is the line at which an editor shows it. */
    static final class Raw {
        final long number;
        final byte[] bytes;

        private Raw(long number, byte[] bytes) {
            this.number = number;
            this.bytes = bytes;
        }
    }

    /** Far above any event, each of which had to pass through Kafka. */
    private static final int LONGEST_MEGABYTES = 16;

    private final Utf8Chunks chunks;
    private byte[] chunk = {};
    private int at;
    private long number;

    RawLines(InputStream in) throws IOException {
        chunks = new Utf8Chunks(in);
    }

    /** Null at the end of the file. */
    @Nullable
    Raw next() throws IOException {
        byte[] line = line();
        while (line != null && isBlank(line)) {
            line = line();
        }
        if (line == null) {
            return null;
        }
        long first = number;
        return new Raw(first, isOnly(line, '{') ? indented() : line);
    }

    private byte[] indented() throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.write('{');
        for (byte[] line = line(); line != null; line = isOnly(line, '}') ? null : line()) {
            whole.write('\n');
            whole.writeBytes(line);
            requireShort(whole, number);
        }
        return whole.toByteArray();
    }

    private byte @Nullable [] line() throws IOException {
        ByteArrayOutputStream begun = null;
        while (true) {
            int start = at;
            int end = lineBreak(chunk, start);
            if (end < chunk.length && begun == null) {
                at = end + 1;
                return finish(chunk, start, end);
            }
            begun = begun == null ? new ByteArrayOutputStream() : begun;
            begun.write(chunk, start, end - start);
            requireShort(begun, number + 1);
            if (end < chunk.length) {
                at = end + 1;
                return finish(begun.toByteArray(), 0, begun.size());
            }
            chunk = chunks.next();
            at = 0;
            if (chunk.length == 0) {
                return begun.size() == 0 ? null : finish(begun.toByteArray(), 0, begun.size());
            }
        }
    }

    private byte[] finish(byte[] bytes, int start, int end) {
        number++;
        return Arrays.copyOfRange(bytes, start, end > start && bytes[end - 1] == '\r' ? end - 1 : end);
    }

    private static int lineBreak(byte[] bytes, int from) {
        for (int i = from; i < bytes.length; i++) {
            if (bytes[i] == '\n') {
                return i;
            }
        }
        return bytes.length;
    }

    private static void requireShort(ByteArrayOutputStream text, long line) {
        if (text.size() > LONGEST_MEGABYTES << 20) {
            throw Fault.LINE_TOO_LONG.breach(LONGEST_MEGABYTES).at(new Place(line, null, null, null));
        }
    }

    private static boolean isOnly(byte[] line, char brace) {
        return line.length == 1 && line[0] == brace;
    }

    private static boolean isBlank(byte[] line) {
        for (byte character : line) {
            if (character != ' ' && character != '\t' && character != '\r') {
                return false;
            }
        }
        return true;
    }
}
