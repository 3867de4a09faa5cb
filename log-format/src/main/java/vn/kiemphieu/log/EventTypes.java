package vn.kiemphieu.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.EventType;
import vn.kiemphieu.log.json.Json;

/** The stored names of the events. */
public final class EventTypes {
    private static final Map<String, Class<? extends Event>> BY_NAME = new TreeMap<>();

    static {
        collect(Event.class);
    }

    private EventTypes() {}

    private static void collect(Class<?> type) {
        if (type.isSealed()) {
            Arrays.stream(type.getPermittedSubclasses()).forEach(EventTypes::collect);
        } else if (BY_NAME.put(type.getAnnotation(EventType.class).value(), type.asSubclass(Event.class)) != null) {
            throw new IllegalStateException("another event has the name of " + type);
        }
    }

    /** Builds each event's reader and writer now, rather than when the first of its kind comes. */
    public static void prepare() {
        Stream.concat(BY_NAME.values().stream(), Stream.of(Entry.class)).forEach(type -> {
            Json.LOG.readerFor(type);
            Json.LOG.writerFor(type);
        });
    }

    public static EventType of(Event event) {
        return event.getClass().getAnnotation(EventType.class);
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    static Optional<Class<? extends Event>> find(String name, long version) {
        return Optional.<Class<? extends Event>>ofNullable(BY_NAME.get(name))
                .filter(type -> type.getAnnotation(EventType.class).version() == version);
    }
}
