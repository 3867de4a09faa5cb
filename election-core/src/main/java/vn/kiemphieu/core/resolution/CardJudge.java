package vn.kiemphieu.core.resolution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.resolution.CardVerdict.Outcome;
import vn.kiemphieu.core.rules.Defect;

/** R3: judges each matter of a card apart, unless a defect voids them all. */
public final class CardJudge {
    private CardJudge() {}

    public static CardJudgement judge(PollTerms terms, Card card) {
        List<Defect> voidedBy = card.defects().stream()
                .filter(defect -> defect.voidsUnder(terms.voidingDefects()))
                .toList();
        Map<String, Outcome> outcomes = new HashMap<>();
        for (Matter matter : terms.matters()) {
            List<Choice> ticked = card.choices().getOrDefault(matter.id(), List.of());
            outcomes.put(matter.id(), voidedBy.isEmpty() ? outcome(ticked, terms) : Outcome.INVALID);
        }
        for (String matter : card.choices().keySet()) {
            if (!outcomes.containsKey(matter)) {
                return new UnknownMatter(matter);
            }
        }
        return new CardVerdict(outcomes, voidedBy);
    }

    /** Defects concern paper alone. */
    public static CardJudgement judgePhone(PollTerms terms, Card card) {
        return judge(terms, new Card(card.choices(), List.of()));
    }

    private static Outcome outcome(List<Choice> ticked, PollTerms terms) {
        if (ticked.isEmpty() && terms.isByRaisedCards()) {
            // A card raised against one matter was not scanned for the others.
            return Outcome.FOR;
        }
        return ticked.size() == 1 ? Outcome.valueOf(ticked.get(0).name()) : Outcome.INVALID;
    }
}
