package vn.kiemphieu.core.text;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Text for people. An enum implements this, and {@code messages_vi.properties} and {@code messages_en.properties} in
 * its package hold the words under each constant's {@linkplain Names name}. {@code {0}} stands for the first argument.
 */
public interface Phrase {
    Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

    /** The key in the bundles. Override it where two enums of a package share a constant's name. */
    default String key() {
        return Names.of((Enum<?>) this);
    }

    /** Numbers, dates, times, lists and other phrases among the arguments are written in the same language. */
    default String in(Language language, Object... arguments) {
        Class<?> owner = ((Enum<?>) this).getDeclaringClass();
        String pattern = ResourceBundle.getBundle(
                        owner.getPackageName() + ".messages", language.locale(), owner.getClassLoader())
                .getString(key());
        return PLACEHOLDER
                .matcher(pattern)
                .replaceAll(at -> Matcher.quoteReplacement(write(arguments[Integer.parseInt(at.group(1))], language)));
    }

    /** This phrase and its arguments, for when the reader's language is not known yet. */
    default Message with(Object... arguments) {
        return new Message(this, List.of(arguments));
    }

    private static String write(Object argument, Language language) {
        if (argument instanceof Long || argument instanceof Integer) {
            return language.number(((Number) argument).longValue());
        } else if (argument instanceof Instant time) {
            return language.time(time);
        } else if (argument instanceof LocalDate date) {
            return language.date(date);
        } else if (argument instanceof Phrase phrase) {
            return phrase.in(language);
        } else if (argument instanceof Message message) {
            return message.in(language);
        } else if (argument instanceof Enum<?> constant) {
            return Names.of(constant);
        } else if (argument instanceof List<?> items) {
            return items.stream().map(item -> write(item, language)).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }
}
