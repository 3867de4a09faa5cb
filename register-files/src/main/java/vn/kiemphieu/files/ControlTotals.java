package vn.kiemphieu.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks total rows. Sections nest in ways that files do not mark, so a total holds if it is the sum back to any
 * earlier break: the start, a heading or another total. A total above its rows holds if it reaches a later break.
 */
final class ControlTotals {
    private static final int MOST_REMEMBERED = 100_000;

    private record Leading(int row, long stated, long from) {}

    /** The running sum at each break. */
    private final TreeSet<Long> breaks = new TreeSet<>(Set.of(0L));

    private final List<Leading> leading = new ArrayList<>();
    private final List<Mismatch> mismatches = new ArrayList<>();
    private int mismatchCount;
    private long sum;
    private boolean grandSeen;

    void add(long shares) {
        sum += shares;
    }

    long sum() {
        return sum;
    }

    void markBreak() {
        breaks.add(sum);
        if (breaks.size() > MOST_REMEMBERED) {
            breaks.remove(breaks.higher(0L));
        }
    }

    boolean holds(long stated) {
        return breaks.contains(sum - stated);
    }

    /** A grand total is of the whole list, unless the file uses the same word for its sections. */
    void total(int row, long stated, boolean grand) {
        if (sum == 0) {
            heading(row, stated);
            return;
        }
        if (grand && (!grandSeen || stated == 0) && stated != sum) {
            differ(new Mismatch(row, stated, sum));
        } else if (!holds(stated)) {
            differ(new Mismatch(row, stated, sum - nearestBreak(sum - stated, 0, sum - 1)));
        }
        grandSeen |= grand;
        markBreak();
    }

    /** A figure on a section's heading, above the rows that it sums. */
    void heading(int row, long stated) {
        if (leading.size() < MOST_REMEMBERED) {
            leading.add(new Leading(row, stated, sum));
        }
        markBreak();
    }

    void finish() {
        markBreak();
        for (Leading total : leading) {
            long end = total.from() + total.stated();
            if (!breaks.contains(end) && !breaks.contains(total.from() - total.stated())) {
                long nearest = nearestBreak(end, Math.min(total.from() + 1, sum), sum);
                differ(new Mismatch(total.row(), total.stated(), nearest - total.from()));
            }
        }
        mismatches.sort(Comparator.comparingInt(Mismatch::row));
    }

    private long nearestBreak(long wanted, long least, long most) {
        long within = Math.max(least, Math.min(most, wanted));
        Long below = breaks.floor(within);
        Long above = breaks.ceiling(within);
        if (above == null || above > most) {
            return below == null ? least : below;
        }
        return below == null || below < least || above - within < within - below ? above : below;
    }

    private void differ(Mismatch mismatch) {
        if (++mismatchCount <= Findings.MOST_LISTED) {
            mismatches.add(mismatch);
        }
    }

    List<Mismatch> mismatches() {
        return List.copyOf(mismatches);
    }

    int mismatchCount() {
        return mismatchCount;
    }
}
