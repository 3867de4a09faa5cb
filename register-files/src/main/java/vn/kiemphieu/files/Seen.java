package vn.kiemphieu.files;

/**
 * Remembers a number for each key, in 42 MB for two million keys. It keeps 64-bit hashes rather than keys: in the
 * largest register the odds of one false repeat are one in ten million, and a real repeat is never missed.
 */
final class Seen {
    private long[] hashes = new long[2560];
    private long[] values = new long[2560];
    private int size;

    /** The value that the key already had; or 0, and then it has this one, which must not be 0. */
    long putIfAbsent(String key, long value) {
        long hash = 0;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash + key.charAt(i)) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        int slot = slot(hash);
        if (values[slot] != 0) {
            return values[slot];
        }
        hashes[slot] = hash;
        values[slot] = value;
        if (++size > hashes.length / 5 * 4) {
            grow();
        }
        return 0;
    }

    private int slot(long hash) {
        int slot = (int) (((hash >>> 32) * hashes.length) >>> 32);
        while (values[slot] != 0 && hashes[slot] != hash) {
            slot = slot + 1 == hashes.length ? 0 : slot + 1;
        }
        return slot;
    }

    private void grow() {
        long[] oldHashes = hashes;
        long[] oldValues = values;
        hashes = new long[oldHashes.length * 4];
        values = new long[hashes.length];
        for (int i = 0; i < oldHashes.length; i++) {
            if (oldValues[i] != 0) {
                int slot = slot(oldHashes[i]);
                hashes[slot] = oldHashes[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
