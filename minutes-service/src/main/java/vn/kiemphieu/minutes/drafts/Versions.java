package vn.kiemphieu.minutes.drafts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vn.kiemphieu.core.meeting.BoxId;

/** M3: every version of every box's minutes. None is ever changed or removed. */
public final class Versions {
    private final Map<BoxId, List<Minutes>> byBox = new HashMap<>();
    private final Set<String> results = new HashSet<>();

    public void add(Minutes minutes) {
        byBox.computeIfAbsent(minutes.draft().box(), box -> new ArrayList<>()).add(minutes);
        results.add(minutes.draft().result());
    }

    /** Oldest first. */
    public List<Minutes> of(BoxId box) {
        return List.copyOf(byBox.getOrDefault(box, List.of()));
    }

    public Optional<Minutes> latest(BoxId box) {
        List<Minutes> all = byBox.getOrDefault(box, List.of());
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    /** Whether the result with this fingerprint has minutes. */
    boolean cover(String fingerprint) {
        return results.contains(fingerprint);
    }
}
