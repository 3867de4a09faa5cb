package vn.kiemphieu.files;

import java.util.List;

/**
 * The outcome of reading a file. Unless it is {@linkplain #usable usable}, discard the rows that were streamed.
 *
 * @param count the holders or proxy letters streamed
 * @param shares their sum; a letter that states no shares adds nothing
 * @param mapping what was used, which can be amended and passed back
 * @param warnings the first of each kind; they quote no identity number
 * @param problems the first hundred of {@code problemCount}; they may quote any cell, so keep them out of logs
 * @param mismatches the first hundred of {@code mismatchCount}; totals are judged only when there is no problem
 */
public record Summary(
        int count,
        long shares,
        List<String> sheets,
        List<Column> columns,
        Mapping mapping,
        List<Problem> warnings,
        List<Problem> problems,
        int problemCount,
        List<Mismatch> mismatches,
        int mismatchCount) {
    /** Whether the rows may be kept, given whether the organiser has accepted totals that differ. */
    public boolean usable(boolean mismatchesAccepted) {
        return problemCount == 0 && (mismatchesAccepted || mismatchCount == 0);
    }
}
