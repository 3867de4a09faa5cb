package vn.kiemphieu.tally.order;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.event.BallotEvent.Marked;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.meeting.BoxId;

/** A consistent part of a meeting's log: a beginning of each chained stream, and some of the tally's events. */
public final class Cut {
    private final Map<Source, Long> ends = new EnumMap<>(Source.class);
    private final Set<Place> unchainedLeftOut = new HashSet<>();
    private final Map<Place, List<Place>> needs;
    private final Map<Place, BoxId> seals;
    private final Map<BoxId, Long> lastSeals = new HashMap<>();

    Cut(Map<Source, Long> arrived, Map<Place, List<Place>> needs, Map<Place, BoxId> seals) {
        ends.putAll(arrived);
        this.needs = new HashMap<>(needs);
        this.seals = new HashMap<>(seals);
    }

    void leaveOut(Place place) {
        if (place.stream().chained()) {
            ends.merge(place.stream(), place.seq() - 1, Math::min);
        } else {
            unchainedLeftOut.add(place);
        }
    }

    /** Leaves out whatever rests on an event that is left out, until nothing does. */
    void close() {
        List<Place> unsupported;
        do {
            unsupported = needs.keySet().stream()
                    .filter(place -> holds(place) && !needsOf(place).stream().allMatch(this::holds))
                    .toList();
            unsupported.forEach(this::leaveOut);
        } while (!unsupported.isEmpty());
        seals.forEach((place, box) -> {
            if (holds(place)) {
                lastSeals.merge(box, place.seq(), Math::max);
            }
        });
    }

    public boolean holds(Place place) {
        return place.seq() <= end(place.stream()) && !unchainedLeftOut.contains(place);
    }

    public long end(Source stream) {
        return ends.getOrDefault(stream, 0L);
    }

    /** The events of other streams that must come before this one. */
    public List<Place> needsOf(Place place) {
        return needs.getOrDefault(place, List.of());
    }

    /** Marks are withheld until a seal covers them. Those of an earlier seal stay open when a recount reopens the box. */
    public boolean withholds(Recorded recorded) {
        return recorded.event() instanceof Marked marked && recorded.seq() > lastSeals.getOrDefault(marked.box(), 0L);
    }
}
