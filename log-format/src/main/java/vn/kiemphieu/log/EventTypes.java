package vn.kiemphieu.log;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.EventType;
import vn.kiemphieu.log.json.Json;

/** The stored names of the events. */
public final class EventTypes {
    private record Kind(Class<? extends Event> type, int version) {}

    private static final Map<String, Kind> BY_NAME = new HashMap<>();

    static {
        collect(Event.class);
    }

    private EventTypes() {}

    private static void collect(Class<?> type) {
        if (type.isSealed()) {
            Arrays.stream(type.getPermittedSubclasses()).forEach(EventTypes::collect);
            return;
        }
        EventType stored = type.getAnnotation(EventType.class);
        if (BY_NAME.put(stored.value(), new Kind(type.asSubclass(Event.class), stored.version())) != null) {
            throw new IllegalStateException("another event has the name of " + type);
        }
    }

    /** Builds each event's reader and writer now, rather than when the first of its kind comes. */
    public static void prepare() {
        Stream.concat(BY_NAME.values().stream().map(Kind::type), Stream.of(Entry.class))
                .forEach(type -> {
                    Json.LOG.readerFor(type);
                    Json.LOG.writerFor(type);
                });
    }

    public static EventType of(Event event) {
        return event.getClass().getAnnotation(EventType.class);
    }

    public static Set<String> names() {
        return new TreeSet<>(BY_NAME.keySet());
    }

    static Optional<Class<? extends Event>> find(String name, long version) {
        Kind kind = BY_NAME.get(name);
        return kind == null || kind.version() != version ? Optional.empty() : Optional.of(kind.type());
    }
}
