package vn.kiemphieu.verifier.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file's text as pieces of UTF-8, without a byte order mark. Windows PowerShell's {@code >} writes UTF-16. */
final class Utf8Chunks {
    private static final int SIZE = 1 << 16;

    private final PushbackInputStream in;
    private final @Nullable Reader wide;

    Utf8Chunks(InputStream file) throws IOException {
        in = new PushbackInputStream(file, 3);
        byte[] start = in.readNBytes(3);
        String mark = HexFormat.of().formatHex(start);
        Charset charset = null;
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            charset = StandardCharsets.UTF_16;
        } else if (mark.startsWith("7b00")) {
            charset = StandardCharsets.UTF_16LE;
        } else if (mark.startsWith("007b")) {
            charset = StandardCharsets.UTF_16BE;
        }
        if (!mark.equals("efbbbf")) {
            in.unread(start);
        }
        wide = charset == null ? null : new InputStreamReader(in, charset);
    }

    /** Empty at the end of the file. */
    byte[] next() throws IOException {
        if (wide == null) {
            byte[] chunk = new byte[SIZE];
            int length = in.readNBytes(chunk, 0, SIZE);
            return length == SIZE ? chunk : Arrays.copyOf(chunk, length);
        }
        char[] text = new char[SIZE + 1];
        int length = Math.max(0, wide.read(text, 0, SIZE));
        if (length > 0 && Character.isHighSurrogate(text[length - 1])) {
            length += Math.max(0, wide.read(text, length, 1));
        }
        return new String(text, 0, length).getBytes(UTF_8);
    }
}
