package vn.kiemphieu.core.meeting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SerialTest {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final List<String> SERIALS =
            new SplittableRandom(1).longs(300).mapToObj(Serial::of).toList();

    @Test
    void everySerialIsWellFormed() {
        assertThat(SERIALS).doesNotHaveDuplicates().allMatch(Serial::isWellFormed);
        assertThat(Serial.of(0)).isEqualTo("000000000000");
    }

    @Test
    void anyOneWrongCharacterIsCaught() {
        for (String serial : SERIALS) {
            for (int at = 0; at < serial.length(); at++) {
                for (int typed = 0; typed < ALPHABET.length(); typed++) {
                    char[] slip = serial.toCharArray();
                    slip[at] = ALPHABET.charAt(typed);
                    assertOnlyTheSerialPasses(serial, new String(slip));
                }
            }
        }
    }

    @Test
    void anySwapOfTwoCharactersIsCaught() {
        for (String serial : SERIALS) {
            for (int one = 0; one < serial.length(); one++) {
                for (int other = 0; other < one; other++) {
                    char[] slip = serial.toCharArray();
                    slip[one] = serial.charAt(other);
                    slip[other] = serial.charAt(one);
                    assertOnlyTheSerialPasses(serial, new String(slip));
                }
            }
        }
    }

    @Test
    void aCharacterTooFewOrTooManyIsCaught() {
        assertThat(List.of("", "00000000000", "0000000000000", "00000000000U")).noneMatch(Serial::isWellFormed);
    }

    @Test
    void aSerialIsReadAsAPersonTypesIt() {
        for (String serial : SERIALS) {
            String typed = " "
                    + Serial.grouped(serial)
                            .toLowerCase(Locale.ROOT)
                            .replace('0', 'o')
                            .replace('1', 'l');
            assertThat(Serial.normalise(typed)).isEqualTo(serial);
        }
        assertThat(Serial.grouped("0123456789AB")).isEqualTo("0123-4567-89AB");
    }

    private static void assertOnlyTheSerialPasses(String serial, String typed) {
        assertThat(Serial.isWellFormed(typed)).as("%s for %s", typed, serial).isEqualTo(typed.equals(serial));
    }
}
