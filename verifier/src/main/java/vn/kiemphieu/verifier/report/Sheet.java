package vn.kiemphieu.verifier.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import vn.kiemphieu.core.text.Language;

/** Lines of text for a terminal. */
final class Sheet {
    /** A name in the log must not be able to move the cursor, reverse the text or start a line of the report. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<String> lines = new ArrayList<>();
    private final Language language;

    Sheet(Language language) {
        this.language = language;
    }

    void heading(Words words, Object... arguments) {
        lines.add("");
        add("", words, arguments);
    }

    void line(Words words, Object... arguments) {
        add("", words, arguments);
    }

    void item(Words words, Object... arguments) {
        add("  ", words, arguments);
    }

    String percent(String rounded) {
        return language.percent(rounded);
    }

    /** In groups of four, to be read against the paper. */
    static String grouped(String hash) {
        return hash.replaceAll("(.{4})(?!$)", "$1 ");
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    private void add(String indent, Words words, Object... arguments) {
        lines.add(indent + CONTROLS.matcher(words.in(language, arguments)).replaceAll("?"));
    }
}
