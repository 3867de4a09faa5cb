package vn.kiemphieu.core.meeting;

import java.util.Arrays;

/**
 * Shares by holder's code, in a few arrays. All four services hold a whole register, and a map's four objects a holder
 * would take three times the room and lengthen every full collection of the heap.
 */
final class ShareTable {
    private static final int FIRST_ROOM = 16;

    private final StringBuilder codes = new StringBuilder();

    /** Holders are numbered from 1, so that a code runs from the end of the one before, and 0 is nobody. */
    private int[] ends = new int[FIRST_ROOM];

    private long[] shares = new long[FIRST_ROOM];

    /** Holders by the hash of their code, each in the next free slot. At least half are free. */
    private int[] slots = new int[2 * FIRST_ROOM];

    private int size;

    void put(String code, long held) {
        if (size + 1 == ends.length) {
            grow();
        }
        int slot = slotOf(code);
        if (slots[slot] == 0) {
            slots[slot] = ++size;
            ends[size] = codes.append(code).length();
        }
        shares[slots[slot]] = held;
    }

    boolean has(String code) {
        return slots[slotOf(code)] != 0;
    }

    /** 0 for a stranger. */
    long get(String code) {
        return shares[slots[slotOf(code)]];
    }

    private int slotOf(String code) {
        int slot = firstSlot(code);
        while (slots[slot] != 0 && !is(slots[slot], code)) {
            slot = (slot + 1) % slots.length;
        }
        return slot;
    }

    /** Codes often count upwards, so their hashes are scattered by multiplying. */
    private int firstSlot(String code) {
        long hash = 0;
        for (int i = 0; i < code.length(); i++) {
            hash = (hash + code.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash & (slots.length - 1);
    }

    private boolean is(int holder, String code) {
        int start = ends[holder - 1];
        boolean same = ends[holder] - start == code.length();
        for (int i = code.length() - 1; same && i >= 0; i--) {
            same = codes.charAt(start + i) == code.charAt(i);
        }
        return same;
    }

    private void grow() {
        ends = Arrays.copyOf(ends, 2 * ends.length);
        shares = Arrays.copyOf(shares, ends.length);
        slots = new int[2 * ends.length];
        for (int holder = 1; holder <= size; holder++) {
            slots[slotOf(codes.substring(ends[holder - 1], ends[holder]))] = holder;
        }
    }
}
