package vn.kiemphieu.launcher.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.text.Language;

class SayTest {
    @Test
    void onlyTheReadyLineSaysReady() {
        for (Language language : Language.values()) {
            assertThat(Say.values())
                    .filteredOn(say -> say.in(language, "a", "b", "c")
                            .toLowerCase(Locale.ROOT)
                            .contains("ready"))
                    .containsExactly(Say.READY);
        }
    }
}
