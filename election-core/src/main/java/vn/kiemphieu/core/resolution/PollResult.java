package vn.kiemphieu.core.resolution;

import java.util.List;
import vn.kiemphieu.core.count.Totals;

/** The count of a poll, with its matters in the order of the card. A share is one vote. */
public record PollResult(Totals issued, Totals returned, Totals notReturned, List<MatterResult> matters) {
    /**
     * One matter, in shares. The figures from {@code votesFor} to {@code excluded} add up to the shares issued.
     *
     * @param percent the votes for, as a percentage of {@code base}
     */
    public record MatterResult(
            String id,
            String title,
            long votesFor,
            long against,
            long noOpinion,
            long invalid,
            long notReturned,
            long excluded,
            long base,
            String percent,
            boolean passed) {}

    public PollResult {
        matters = List.copyOf(matters);
    }
}
