package vn.kiemphieu.core.judging;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every reason that makes a ballot invalid, or else its votes by candidate id. Those who get none are left out. */
public record Verdict(boolean valid, List<InvalidReason> reasons, Map<String, Long> votes) implements Judgement {
    public Verdict {
        reasons = reasons.isEmpty()
                ? List.of()
                : reasons.stream().distinct().sorted().toList();
        Map<String, Long> sorted = new TreeMap<>();
        sorted.putAll(votes);
        votes = Collections.unmodifiableMap(sorted);
    }
}
