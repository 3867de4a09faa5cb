package vn.kiemphieu.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.text.Phrase;

class WordingTest {
    private enum Words implements Phrase {
        ARGUMENT
    }

    @Test
    void bothLanguagesPutTheEnglishSecondAndInItalics() {
        assertThat(Wording.BOTH.text(Words.ARGUMENT, 1234))
                .isEqualTo(Text.of("1.234").plus("\n").plus(Text.of("1,234").italic()));
        assertThat(Wording.BOTH.inline(Words.ARGUMENT, 1234).plain()).isEqualTo("1.234 / 1,234");
    }

    @Test
    void whatReadsTheSameInBothIsPrintedOnce() {
        assertThat(Wording.BOTH.text(Words.ARGUMENT, "An")).isEqualTo(Text.of("An"));
    }

    @Test
    void stressedArgumentsAreBoldAndStayText() {
        assertThat(Wording.EN.stressed(Words.ARGUMENT, 1234))
                .isEqualTo(Text.of("1,234").bold());
        assertThat(Wording.VI.stressed(Words.ARGUMENT, "{1}"))
                .isEqualTo(Text.of("{1}").bold());
    }

    @Test
    void onlyTheThreeTagsAreKnown() {
        assertThat(Wording.parse("Both")).contains(Wording.BOTH);
        assertThat(Wording.parse("fr")).isEmpty();
    }
}
