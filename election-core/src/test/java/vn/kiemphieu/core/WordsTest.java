package vn.kiemphieu.core;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.core.Examples.rules;
import static vn.kiemphieu.core.Examples.terms;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.judging.Instructions;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.nomination.NominationRules;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.RuleWords;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

class WordsTest {
    @Test
    void everyPhraseHasWordsInBothLanguages() {
        Object[] arguments = Collections.nCopies(12, "…").toArray();
        List<Phrase> phrases = PurityTest.CORE.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Phrase.class))
                .flatMap(type ->
                        Stream.ofNullable(type.reflect().getEnumConstants()).flatMap(Arrays::stream))
                .map(Phrase.class::cast)
                .toList();
        assertThat(phrases).contains(InvalidReason.OVER_VOTE, Choice.FOR).allSatisfy(phrase -> {
            assertThat(phrase.in(Language.VI, arguments)).isNotBlank();
            assertThat(phrase.in(Language.EN, arguments)).isNotBlank();
        });
    }

    @Test
    void m1_theRulesInWordsFollowTheOverrides() {
        RoundTerms terms = terms(6, 2, rules("{'preset':'cat-lai-2018','minimumPercent':12.5}"), "a");
        assertThat(text(terms.rulesInWords(), Language.VI))
                .contains("Cát Lái 2018, có điều chỉnh", "cần bầu (6)", "12,5%", "thành viên độc lập: 2");
        assertThat(text(terms.rulesInWords(), Language.EN))
                .contains("12.5%", "must be struck", "shares on valid ballots", "damaged")
                .doesNotContain("unsigned");
    }

    @Test
    void s5_theRulesOfARevoteNameNoMinimum() {
        assertThat(text(RuleWords.of(rules("{'minimumPercent':51}"), 1, null, true), Language.EN))
                .contains("no minimum")
                .doesNotContain("51%");
    }

    @Test
    void theInstructionsFollowTheRules() {
        RoundTerms port = terms(6, 0, Preset.CAT_LAI_2018.rules(), "a");
        assertThat(text(Instructions.forPaper(port), Language.EN))
                .contains("times 6", "Or only tick", "no more than 6", "must strike", "blank")
                .doesNotContain("Sign");
        assertThat(text(Instructions.forPhone(port), Language.EN))
                .contains("Or only tick")
                .doesNotContain("strike", "paper");
        assertThat(text(Instructions.forPaper(terms(5, 0, Preset.VIETNAM_AIRLINES_2016.rules(), "a")), Language.EN))
                .contains("Do not tick", "Do not strike", "An X", "Sign", "full name")
                .doesNotContain("no more than");
    }

    @Test
    void r1_aMatterAndItsCardSayHowTheVoteGoes() {
        Matter matter = Matter.of("m", "Sửa Điều lệ", Matter.Kind.SPECIAL, null, null, null);
        assertThat(matter.ruleInWords().in(Language.VI))
                .contains("ít nhất 65% tổng số phiếu biểu quyết của cổ đông tham dự và biểu quyết");
        assertThat(text(
                        PollTerms.of(List.of(matter), PollTerms.Method.MARKED_CARDS)
                                .instructions(),
                        Language.EN))
                .contains("exactly one box", "Sign");
        assertThat(text(
                        PollTerms.of(List.of(matter), PollTerms.Method.RAISED_CARDS)
                                .instructions(),
                        Language.EN))
                .contains("Raise")
                .doesNotContain("Sign");
    }

    @Test
    void n1_theLadderIsStatedInWords() {
        assertThat(text(
                        NominationRules.of(Preset.VIETNAM_AIRLINES_2016, Body.BOARD)
                                .inWords(),
                        Language.EN))
                .contains("at least 5%", "6 months", "From 80%: up to 8", "approved");
    }

    private static String text(List<Message> messages, Language language) {
        return messages.stream().map(message -> message.in(language)).collect(Collectors.joining("\n"));
    }
}
