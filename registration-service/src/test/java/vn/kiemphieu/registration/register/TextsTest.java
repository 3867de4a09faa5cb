package vn.kiemphieu.registration.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** The sketches sift 64 texts a step, so the sizes lie around that. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 63, 64, 65, 128, 1000})
    void itFindsWhatAPlainSearchFinds(int size) {
        List<String> all = Stream.generate(() -> text(20)).limit(size).toList();
        Texts.Builder builder = new Texts.Builder();
        all.forEach(builder::add);
        Texts texts = builder.build();
        BitSet even = new BitSet();
        IntStream.range(0, size).filter(i -> i % 2 == 0).forEach(even::set);

        for (int i = 0; i < 200; i++) {
            String part = text(5);
            List<Integer> holding = IntStream.range(0, size)
                    .filter(at -> all.get(at).contains(part))
                    .boxed()
                    .toList();

            assertThat(texts.containing(part).stream().boxed().toList())
                    .as(part)
                    .isEqualTo(holding);
            assertThat(texts.containing(part, even).stream().boxed().toList())
                    .as(part)
                    .isEqualTo(holding.stream().filter(even::get).toList());
        }
    }

    private String text(int longest) {
        return random.ints(random.nextInt(longest + 1), 0, 6)
                .mapToObj(i -> "an 0đ7".substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
