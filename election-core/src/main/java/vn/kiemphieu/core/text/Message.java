package vn.kiemphieu.core.text;

import java.util.List;

/** A phrase with its arguments, ready to be written in either language. */
public record Message(Phrase phrase, List<Object> arguments) {
    public String in(Language language) {
        return phrase.in(language, arguments.toArray());
    }

    public static List<String> all(List<Message> messages, Language language) {
        return messages.stream().map(message -> message.in(language)).toList();
    }
}
