package vn.kiemphieu.core.resolution;

import java.util.LinkedHashMap;
import java.util.Map;
import vn.kiemphieu.core.count.Totals;

/** Counts one poll. Add each live card once, in any order, with its shares by holder code. For one thread at a time. */
public final class PollCount {
    private final PollTerms terms;
    private final Map<String, MatterCount> matters = new LinkedHashMap<>();
    private Totals issued = Totals.NONE;
    private Totals returned = Totals.NONE;
    private Totals notReturned = Totals.NONE;

    public PollCount(PollTerms terms) {
        this.terms = terms;
        terms.matters().forEach(matter -> matters.put(matter.id(), new MatterCount(matter)));
    }

    public void add(Map<String, Long> sharesByHolder, CardVerdict verdict) {
        if (!verdict.matters().keySet().equals(matters.keySet())) {
            throw new IllegalArgumentException("the verdict is not on the matters of this poll");
        }
        returned = returned.plus(issue(sharesByHolder));
        matters.forEach(
                (id, count) -> count.add(sharesByHolder, verdict.matters().get(id)));
    }

    /** A card with no entry did not vote. Where cards are raised, it voted for every matter. */
    public void addNotEntered(Map<String, Long> sharesByHolder) {
        if (terms.isByRaisedCards()) {
            returned = returned.plus(issue(sharesByHolder));
            matters.values().forEach(count -> count.add(sharesByHolder, CardVerdict.Outcome.FOR));
        } else {
            notReturned = notReturned.plus(issue(sharesByHolder));
            matters.values().forEach(count -> count.add(sharesByHolder, null));
        }
    }

    public PollResult result() {
        return new PollResult(
                issued,
                returned,
                notReturned,
                matters.values().stream().map(MatterCount::result).toList());
    }

    private Totals issue(Map<String, Long> sharesByHolder) {
        Totals card = sharesByHolder.values().stream()
                .map(held -> new Totals(0, held, held))
                .reduce(new Totals(1, 0, 0), Totals::plus);
        issued = issued.plus(card);
        return card;
    }
}
