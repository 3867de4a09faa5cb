package vn.kiemphieu.core.rules;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A ballot's few marks or votes, unchangeable and in order of id. A meeting holds two for every ballot, so they are
 * two arrays, in a third of the room of a tree.
 */
public final class ById<V> extends AbstractMap<String, V> {
    /** Quick for ids that come in order, or are few.  */
    public static final class Builder<V> {
        private String[] ids = new String[FEW];
        private Object[] values = new Object[FEW];
        private int size;

        /** The id must be new. */
        public void add(String id, V value) {
            int found =
                    size == 0 || ids[size - 1].compareTo(id) < 0 ? -size - 1 : Arrays.binarySearch(ids, 0, size, id);
            if (found >= 0) {
                throw new IllegalArgumentException("the id is there already");
            }
            if (size == ids.length) {
                ids = Arrays.copyOf(ids, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            int at = -found - 1;
            for (int i = size++; i > at; i--) {
                ids[i] = ids[i - 1];
                values[i] = values[i - 1];
            }
            ids[at] = id;
            values[at] = value;
        }

        public ById<V> build() {
            String[] exact = new String[size];
            System.arraycopy(ids, 0, exact, 0, size);
            return new ById<>(exact, Arrays.copyOf(values, size));
        }
    }

    private static final int FEW = 8;

    private final String[] ids;
    private final Object[] values;

    private ById(String[] ids, Object[] values) {
        this.ids = ids;
        this.values = values;
    }

    public static <V> ById<V> copyOf(Map<String, V> map) {
        if (map instanceof ById<V> same) {
            return same;
        }
        Builder<V> copy = new Builder<>();
        Map<String, V> sorted = new TreeMap<>();
        sorted.putAll(map);
        sorted.forEach(copy::add);
        return copy.build();
    }

    /** Without the values that fail the test. */
    public ById<V> only(Predicate<V> wanted) {
        int passed = 0;
        while (passed < ids.length && wanted.test(value(passed))) {
            passed++;
        }
        if (passed == ids.length) {
            return this;
        }
        Builder<V> kept = new Builder<>();
        forEach((id, value) -> {
            if (wanted.test(value)) {
                kept.add(id, value);
            }
        });
        return kept.build();
    }

    @SuppressWarnings("unchecked") // Only the builder fills the array.
    private V value(int index) {
        return (V) values[index];
    }

    @Override
    public int size() {
        return ids.length;
    }

    @Override
    public @Nullable V get(Object id) {
        if (ids.length > FEW) {
            int index = id instanceof String text ? Arrays.binarySearch(ids, text) : -1;
            return index < 0 ? null : value(index);
        }
        for (int i = 0; i < ids.length; i++) {
            if (ids[i].hashCode() == id.hashCode() && ids[i].equals(id)) {
                return value(i);
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(Object id) {
        return get(id) != null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super V> action) {
        for (int i = 0; i < ids.length; i++) {
            action.accept(ids[i], value(i));
        }
    }

    @Override
    public Set<Entry<String, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, V>> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < ids.length;
                    }

                    @Override
                    public Entry<String, V> next() {
                        if (!hasNext()) {
                            throw new NoSuchElementException();
                        }
                        return Map.entry(ids[next], value(next++));
                    }
                };
            }

            @Override
            public int size() {
                return ids.length;
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ById<?> alike
                ? Arrays.equals(ids, alike.ids) && Arrays.equals(values, alike.values)
                : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
