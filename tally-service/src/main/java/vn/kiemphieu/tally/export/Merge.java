package vn.kiemphieu.tally.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.kit.journal.EventStore;
import vn.kiemphieu.kit.journal.StoredLine;
import vn.kiemphieu.tally.order.Cut;
import vn.kiemphieu.tally.order.Place;

/** Walks a cut's stored lines by time, but never takes an event before one that it rests on. It holds a page a stream. */
final class Merge {
    private static final Comparator<StoredLine> EARLIEST = Comparator.comparing(StoredLine::time)
            .thenComparing(StoredLine::stream)
            .thenComparing(StoredLine::hash);

    private final EventStore store;
    private final String meeting;
    private final Cut cut;
    private final Map<Source, Deque<StoredLine>> pages = new EnumMap<>(Source.class);
    private final Map<Source, Long> taken = new EnumMap<>(Source.class);

    /** The tally's events are few and have no order of their own, so they all wait at once. */
    private final Map<Long, StoredLine> unchained = new HashMap<>();

    Merge(EventStore store, String meeting, Cut cut) {
        this.store = store;
        this.meeting = meeting;
        this.cut = cut;
        for (long seq = 0; seq < cut.end(Source.TALLY); ) {
            List<StoredLine> page = store.page(meeting, Source.TALLY, seq);
            page.stream().filter(line -> cut.holds(place(line))).forEach(line -> unchained.put(line.seq(), line));
            seq = page.get(page.size() - 1).seq();
        }
    }

    long size() {
        return unchained.size()
                + Arrays.stream(Source.values())
                        .filter(Source::chained)
                        .mapToLong(cut::end)
                        .sum();
    }

    /** Null at the end. */
    @Nullable
    StoredLine next() {
        List<StoredLine> waiting = new ArrayList<>(unchained.values());
        for (Source stream : Source.values()) {
            if (stream.chained() && taken(stream) < cut.end(stream)) {
                waiting.add(page(stream).getFirst());
            }
        }
        StoredLine next = waiting.stream()
                .filter(line -> cut.needsOf(place(line)).stream().allMatch(this::wasTaken))
                .min(EARLIEST)
                .orElse(null);
        if (next != null && next.stream().chained()) {
            page(next.stream()).removeFirst();
            taken.put(next.stream(), next.seq());
        } else if (next != null) {
            unchained.remove(next.seq());
        }
        return next;
    }

    private Deque<StoredLine> page(Source stream) {
        Deque<StoredLine> page = pages.computeIfAbsent(stream, key -> new ArrayDeque<>());
        if (page.isEmpty()) {
            page.addAll(store.page(meeting, stream, taken(stream)));
        }
        return page;
    }

    private boolean wasTaken(Place place) {
        return place.stream().chained() ? place.seq() <= taken(place.stream()) : !unchained.containsKey(place.seq());
    }

    private long taken(Source stream) {
        return taken.getOrDefault(stream, 0L);
    }

    private static Place place(StoredLine line) {
        return new Place(line.stream(), line.seq());
    }
}
