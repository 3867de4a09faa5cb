package vn.kiemphieu.core.resolution;

import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.rules.ById;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Phrase;

/** R3: how a card counts on each matter of its poll, and the defects that voided it, if any. */
public record CardVerdict(Map<String, Outcome> matters, List<Defect> voidedBy) implements CardJudgement {
    public enum Outcome implements Phrase {
        FOR,
        AGAINST,
        NO_OPINION,
        INVALID
    }

    public CardVerdict {
        matters = ById.copyOf(matters);
        voidedBy = Defect.inOrder(voidedBy);
    }

    /** Whether the card counts on every matter. */
    public boolean valid() {
        return !matters.containsValue(Outcome.INVALID);
    }
}
