package vn.kiemphieu.kit.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class GuessesTest {
    private final AtomicLong now = new AtomicLong();
    private final Guesses guesses = new Guesses(now::get);

    @Test
    void fiveWrongGuessesAtOneCardBarTheRightSecretTooUntilTheWindowEnds() {
        for (int i = 0; i < Guesses.PER_CARD; i++) {
            assertThat(guesses.mayTry("ABCD" + i, "hash" + i)).isTrue();
            guesses.tooManyAfter("address" + i, "ABCD" + i, "hash" + i);
        }

        assertThat(guesses.mayTry("ABCDRIGHT", "right")).isFalse();
        assertThat(guesses.mayTry("ABCERIGHT", "neighbour")).isTrue();
        now.set(Guesses.WINDOW.toNanos());
        assertThat(guesses.mayTry("ABCDRIGHT", "right")).isTrue();
    }

    @Test
    void aPhoneThatRepeatsItsSecretHasGuessedOnce() {
        for (int i = 0; i < 2 * Guesses.PER_ADDRESS; i++) {
            assertThat(guesses.mayTry("ABCDEARLY", "early")).isTrue();
            assertThat(guesses.tooManyAfter("hall", "ABCDEARLY", "early")).isFalse();
        }
    }
}
