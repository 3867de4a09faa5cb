package vn.kiemphieu.core.count;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.seating.Seating;

/** S5 to S8: the terms of the round that a result calls for. */
public final class NextTerms {
    private NextTerms() {}

    /** Null when nothing is pending. Refuses a result that is not of these terms. */
    public static @Nullable RoundTerms after(RoundTerms terms, RoundResult result) {
        Map<String, Long> votes = result.candidates().stream()
                .collect(Collectors.toMap(RoundResult.CandidateResult::id, RoundResult.CandidateResult::votes));
        RoundTerms next = Seating.of(terms, votes, result.issued().shares()).next();
        if (!votes.keySet().equals(new HashSet<>(terms.candidateIds()))
                || !Objects.equals(result.next(), next == null ? null : next.asNextRound())) {
            throw new IllegalArgumentException("the result does not follow from the terms of this round");
        }
        return next;
    }
}
