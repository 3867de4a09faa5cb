package vn.kiemphieu.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BallotOrderTest {
    @Test
    void n6_namesFollowTheVietnameseAlphabet() {
        assertOrder(
                "An", "Anh", "Ánh", "Ay", "Ăn", "Ân", "Bình", "Dũng", "Duy", "Dương", "Đạt", "Em", "Êm", "Fiona",
                "Giang", "John", "Oanh", "Ôn", "Ơn", "Uyên", "Ưng", "Vy", "Wong", "Yến", "Zhang");
    }

    @Test
    void n6_tonesCountOnlyBetweenWordsSpeltAlike() {
        assertOrder("Ha", "Hà", "Hả", "Hã", "Há", "Hạ", "Hai", "Hải", "Hạnh", "Hậu");
    }

    @Test
    void n6_theGivenNameComesFirstAndThenTheRest() {
        assertOrder("Vũ An", "Đỗ Anh", "Lê Bình", "Lê Thị Bình", "Lê Văn Bình", "Lên Bình", "Vũ Hà", "Bùi Hạ");
    }

    @Test
    void n6_howANameWasTypedChangesNothing() {
        assertThat(List.of(
                        " đỗ\u00a0 thị HOÀ ",
                        Normalizer.normalize("Đỗ Thị Hòa", Normalizer.Form.NFD),
                        "Ðỗ Thị Hòa (*)"))
                .map(BallotOrder::key)
                .containsOnly(BallotOrder.key("Đỗ Thị Hòa"));
    }

    @Test
    void n6_namesakesAndNamesWithoutLettersAreListedById() {
        assertOrder("", "42", "Lê An", "Lê An");
    }

    private static void assertOrder(String... names) {
        List<Candidate> inOrder = IntStream.range(0, names.length)
                .mapToObj(i -> new Candidate("c" + i, names[i], List.of(), 0))
                .toList();
        List<Candidate> reversed = new ArrayList<>(inOrder);
        Collections.reverse(reversed);
        assertThat(BallotOrder.of(reversed)).isEqualTo(inOrder);
    }
}
