package vn.kiemphieu.core.judging;

import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.rules.ById;

/** Every reason that makes a ballot invalid, or else its votes by candidate id. Those who get none are left out. */
public record Verdict(boolean valid, List<InvalidReason> reasons, Map<String, Long> votes) implements Judgement {
    public Verdict {
        reasons = reasons.isEmpty()
                ? List.of()
                : reasons.stream().distinct().sorted().toList();
        votes = ById.copyOf(votes);
    }
}
