package vn.kiemphieu.papers;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** The language of a document. With both, Vietnamese leads and sets the form of numbers; English is in italics. */
public enum Wording {
    VI(Language.VI),
    EN(Language.EN),
    BOTH(Language.VI);

    private enum Words implements Phrase {
        ARGUMENT
    }

    private final Language language;

    Wording(Language language) {
        this.language = language;
    }

    /** Reads "vi", "en" or "both", in any case. */
    public static Optional<Wording> parse(String tag) {
        return Arrays.stream(values())
                .filter(wording -> wording.name().equalsIgnoreCase(tag.strip()))
                .findFirst();
    }

    /** The leading language. */
    public Language language() {
        return language;
    }

    /** The phrase, with any English on the line beneath. */
    public Text text(Phrase phrase, Object... arguments) {
        return text(phrase.with(arguments));
    }

    public Text text(Message message) {
        return each("\n", in -> Text.of(message.in(in)));
    }

    /** The phrase, with any English after it on the same line. */
    public Text inline(Phrase phrase, Object... arguments) {
        return inline(phrase.with(arguments));
    }

    public Text inline(Message message) {
        return each(" / ", in -> Text.of(message.in(in)));
    }

    /** As {@link #text}, with the arguments in bold. */
    public Text stressed(Phrase phrase, Object... arguments) {
        Object[] places = IntStream.range(0, arguments.length)
                .mapToObj(i -> "{" + i + "}")
                .toArray();
        return each("\n", in -> withBoldArguments(phrase.in(in, places), arguments, in));
    }

    public Text number(long number) {
        return Text.of(language.number(number));
    }

    /** Prints a percentage that is already rounded, such as "12.34". */
    public Text percent(String rounded) {
        return Text.of(language.percent(rounded));
    }

    public Text date(LocalDate date) {
        return Text.of(language.date(date));
    }

    public Text time(Instant time) {
        return Text.of(language.time(time));
    }

    private Text each(String separator, Function<Language, Text> write) {
        Text first = write.apply(language);
        if (this != BOTH) {
            return first;
        }
        Text english = write.apply(Language.EN);
        return english.equals(first) ? first : first.plus(separator).plus(english.italic());
    }

    private static Text withBoldArguments(String pattern, Object[] arguments, Language in) {
        Text text = Text.EMPTY;
        Matcher place = Phrase.PLACEHOLDER.matcher(pattern);
        int from = 0;
        while (place.find()) {
            String argument = Words.ARGUMENT.in(in, arguments[Integer.parseInt(place.group(1))]);
            text = text.plus(pattern.substring(from, place.start()))
                    .plus(Text.of(argument).bold());
            from = place.end();
        }
        return text.plus(pattern.substring(from));
    }
}
