package vn.kiemphieu.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByIdTest {
    @Property
    void itIsTheSortedMapOfItsIdsInWhateverOrderTheyCame(@ForAll Map<String, Long> given, @ForAll String other) {
        ById.Builder<Long> builder = new ById.Builder<>();
        given.forEach(builder::add);
        ById<Long> built = builder.build();
        Map<String, Long> sorted = new TreeMap<>(given);

        assertThat(built)
                .containsExactlyEntriesOf(sorted)
                .isEqualTo(ById.copyOf(given))
                .hasSameHashCodeAs(sorted);
        assertThat(sorted.equals(built) && built.equals(sorted)).isTrue();
        assertThat(built.get(other)).isEqualTo(sorted.get(other));
        sorted.forEach((id, votes) -> assertThat(built.get(id)).isEqualTo(votes));
        sorted.values().removeIf(votes -> votes < 0);
        assertThat(built.only(votes -> votes >= 0)).containsExactlyEntriesOf(sorted);
    }

    @Example
    void mapsThatDifferInAnIdOrAValueAreNotEqual() {
        assertThat(ById.copyOf(Map.of("a", 1L)))
                .isNotEqualTo(ById.copyOf(Map.of("a", 2L)))
                .isNotEqualTo(ById.copyOf(Map.of("b", 1L)));
    }

    @Example
    void anIdIsTakenOnce() {
        ById.Builder<Long> builder = new ById.Builder<>();
        builder.add("a", 1L);

        assertThatThrownBy(() -> builder.add("a", 2L)).isInstanceOf(IllegalArgumentException.class);
    }
}
