package vn.kiemphieu.registration.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Many short texts packed into one array, and searched for any part. Each has a 64-bit sketch of its pairs of bytes,
 * so that a search reads only the few texts that may hold what it looks for. The sketches are kept bit by bit, which
 * lets one step sift 64 texts.
 */
final class Texts {
    /** Collects the texts in order. */
    static final class Builder {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final IntStream.Builder starts = IntStream.builder().add(0);

        void add(String text) {
            bytes.writeBytes(text.getBytes(UTF_8));
            starts.add(bytes.size());
        }

        Texts build() {
            return new Texts(bytes.toByteArray(), starts.build().toArray());
        }
    }

    private final byte[] bytes;
    private final int[] starts;
    private final long[][] withBit;

    private Texts(byte[] bytes, int[] starts) {
        this.bytes = bytes;
        this.starts = starts;
        withBit = new long[Long.SIZE][size() / Long.SIZE + 1];
        for (int i = 0; i < size(); i++) {
            for (long bits = sketch(bytes, starts[i], starts[i + 1]); bits != 0; bits &= bits - 1) {
                withBit[Long.numberOfTrailingZeros(bits)][i / Long.SIZE] |= 1L << (i % Long.SIZE);
            }
        }
    }

    int size() {
        return starts.length - 1;
    }

    String get(int index) {
        return new String(bytes, starts[index], starts[index + 1] - starts[index], UTF_8);
    }

    /** A copy with other texts at these places. */
    Texts with(Map<Integer, String> changed) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream(bytes.length);
        int[] moved = new int[starts.length];
        for (int i = 0; i < size(); i++) {
            String text = changed.get(i);
            if (text == null) {
                copy.write(bytes, starts[i], starts[i + 1] - starts[i]);
            } else {
                copy.writeBytes(text.getBytes(UTF_8));
            }
            moved[i + 1] = copy.size();
        }
        return new Texts(copy.toByteArray(), moved);
    }

    BitSet containing(String part) {
        BitSet all = new BitSet(size());
        all.set(0, size());
        return containing(part, all);
    }

    BitSet containing(String part, BitSet among) {
        byte[] wanted = part.getBytes(UTF_8);
        long[][] sieves = BitSet.valueOf(new long[] {sketch(wanted, 0, wanted.length)}).stream()
                .mapToObj(bit -> withBit[bit])
                .toArray(long[][]::new);
        long[] found = among.toLongArray();
        for (int word = 0; word < found.length; word++) {
            long left = found[word];
            for (int i = 0; left != 0 && i < sieves.length; i++) {
                left &= sieves[i][word];
            }
            for (long unread = left; unread != 0; unread &= unread - 1) {
                if (!holds(word * Long.SIZE + Long.numberOfTrailingZeros(unread), wanted)) {
                    left ^= Long.lowestOneBit(unread);
                }
            }
            found[word] = left;
        }
        return BitSet.valueOf(found);
    }

    private boolean holds(int index, byte[] wanted) {
        for (int at = starts[index], last = starts[index + 1] - wanted.length; at <= last; at++) {
            int same = 0;
            while (same < wanted.length && bytes[at + same] == wanted[same]) {
                same++;
            }
            if (same == wanted.length) {
                return true;
            }
        }
        return false;
    }

    private static long sketch(byte[] text, int from, int to) {
        long sketch = 0;
        for (int i = from + 1; i < to; i++) {
            sketch |= 1L << (((text[i - 1] * 256 + text[i]) * 0x9E3779B1) >>> 26);
        }
        return sketch;
    }
}
