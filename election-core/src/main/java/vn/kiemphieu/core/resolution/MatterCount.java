package vn.kiemphieu.core.resolution;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.resolution.CardVerdict.Outcome;
import vn.kiemphieu.core.rules.Percent;

/** The running count of one matter. No sum can overflow, since none exceeds the poll's checked total. */
final class MatterCount {
    private final Matter matter;
    private final Set<String> excludedHolders;
    private final Map<Outcome, Long> shares = new EnumMap<>(Outcome.class);
    private long notReturned;
    private long excluded;

    MatterCount(Matter matter) {
        this.matter = matter;
        excludedHolders = new HashSet<>(matter.excludedHolders());
    }

    /** R2: an excluded holder's shares leave the count, and the others on the same card stay. */
    void add(Map<String, Long> sharesByHolder, @Nullable Outcome outcome) {
        sharesByHolder.forEach((holder, held) -> {
            if (excludedHolders.contains(holder)) {
                excluded += held;
            } else if (outcome == null) {
                notReturned += held;
            } else {
                shares.merge(outcome, held, Long::sum);
            }
        });
    }

    /** R1: nothing passes without a vote for it, whatever the threshold. */
    PollResult.MatterResult result() {
        long voting = shares.values().stream().mapToLong(Long::longValue).sum();
        long base = matter.base() == Matter.Base.ATTENDING ? voting + notReturned : voting;
        long votesFor = sharesOf(Outcome.FOR);
        return new PollResult.MatterResult(
                matter.id(),
                matter.title(),
                votesFor,
                sharesOf(Outcome.AGAINST),
                sharesOf(Outcome.NO_OPINION),
                sharesOf(Outcome.INVALID),
                notReturned,
                excluded,
                base,
                Percent.of(votesFor, base),
                votesFor > 0 && matter.threshold().metBy(votesFor, base));
    }

    private long sharesOf(Outcome outcome) {
        return shares.getOrDefault(outcome, 0L);
    }
}
