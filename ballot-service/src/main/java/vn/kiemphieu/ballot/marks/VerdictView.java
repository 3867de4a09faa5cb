package vn.kiemphieu.ballot.marks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.resolution.CardVerdict;

/** A verdict as the API gives it, with {@code votes} in a round and {@code matters} in a poll. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record VerdictView(
        boolean valid,
        List<InvalidReason> reasons,
        @Nullable Map<String, Long> votes,
        @Nullable Map<String, CardVerdict.Outcome> matters) {

    public static VerdictView of(Entry entry) {
        Verdict verdict = entry.verdict();
        if (verdict != null) {
            return new VerdictView(verdict.valid(), verdict.reasons(), verdict.votes(), null);
        }
        CardVerdict card = requireNonNull(entry.cardVerdict());
        return new VerdictView(
                card.valid(), card.voidedBy().stream().map(InvalidReason::of).toList(), null, card.matters());
    }

    /** For a teller who keyed only a part of the paper. */
    public VerdictView withoutMarks() {
        return new VerdictView(valid, reasons, null, null);
    }
}
