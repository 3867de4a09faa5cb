package vn.kiemphieu.files.sheets;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. */
final class Encodings {
    private static final int ENOUGH_ACCENTS = 20_000;

    private Encodings() {}

    static Charset of(Path file, byte[] head, @Nullable String chosen) throws IOException {
        int mark = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
        if (mark == 0xfffe0000 || mark == 0xfeff) {
            return Charset.forName(mark == 0xfeff ? "UTF-32BE" : "UTF-32LE");
        } else if (mark >>> 16 == 0xfffe || mark >>> 16 == 0xfeff) {
            return mark >>> 16 == 0xfeff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        } else if (mark >>> 8 == 0xefbbbf) {
            return StandardCharsets.UTF_8;
        } else if (chosen != null) {
            return named(chosen);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        // In UTF-16 every digit and separator has a zero byte, always on the same side.
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return isMostlyUtf8(file) ? StandardCharsets.UTF_8 : Charset.forName("windows-1258");
    }

    private static Charset named(String name) throws UnreadableFile {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new UnreadableFile(FileFault.UNKNOWN_ENCODING, 0);
        }
    }

    /** One bad byte must not turn a UTF-8 file into another encoding: it is reported at its row instead. */
    private static boolean isMostlyUtf8(Path file) throws IOException {
        int good = 0;
        int bad = 0;
        char[] buffer = new char[1 << 14];
        try (Reader in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            for (int n = in.read(buffer); n > 0 && good + bad < ENOUGH_ACCENTS; n = in.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    if (buffer[i] == 0xfffd) {
                        bad++;
                    } else if (buffer[i] > 0x7f) {
                        good++;
                    }
                }
            }
        }
        return good * 4 >= bad;
    }
}
