package vn.kiemphieu.core.meeting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShareTableTest {
    @Test
    void itAnswersAsAMapDoes() {
        ShareTable table = new ShareTable();
        Map<String, Long> map = new HashMap<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            String code = code(random.nextInt(30_000));
            long shares = random.nextInt(10) == 0 ? 0 : random.nextLong(10_000_000_000_000L);
            table.put(code, shares);
            map.put(code, shares);
        }

        for (int i = 0; i < 30_000; i++) {
            assertThat(table.has(code(i))).as(code(i)).isEqualTo(map.containsKey(code(i)));
            assertThat(table.get(code(i))).as(code(i)).isEqualTo(map.getOrDefault(code(i), 0L));
        }
        assertThat(table.has("")).isFalse();
    }

    /** Many are the beginning of another. */
    private static String code(int number) {
        return (number % 2 == 0 ? "CĐ" : "") + number / 2;
    }
}
