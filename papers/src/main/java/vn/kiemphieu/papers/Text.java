package vn.kiemphieu.papers;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words in runs of one style. A newline starts a new line; nothing else in them has a special meaning. */
public record Text(List<Run> runs) implements Cell {
    public static final Text EMPTY = new Text(List.of());

    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x{FE00}-\\x{FE0F}]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
    private static final Pattern BROKEN = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    /** Holds only what every format can store, with accents composed as the fonts draw them. */
    public record Run(String words, boolean bold, boolean italic) {
        public Run {
            words = printable(words);
        }
    }

    public Text {
        runs = runs.stream().filter(run -> !run.words().isEmpty()).toList();
    }

    public static Text of(String words) {
        return new Text(List.of(new Run(words, false, false)));
    }

    public Text bold() {
        return map(run -> new Run(run.words(), true, run.italic()));
    }

    public Text italic() {
        return map(run -> new Run(run.words(), run.bold(), true));
    }

    public Text upperCase() {
        return map(run -> new Run(run.words().toUpperCase(Locale.ROOT), run.bold(), run.italic()));
    }

    public Text plus(Text more) {
        return new Text(Stream.concat(runs.stream(), more.runs.stream()).toList());
    }

    public Text plus(String more) {
        return plus(of(more));
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    public String plain() {
        return runs.stream().map(Run::words).collect(Collectors.joining());
    }

    private Text map(UnaryOperator<Run> change) {
        return new Text(runs.stream().map(change).toList());
    }

    private static String printable(String words) {
        if (words.chars().allMatch(Text::needsNoCleaning)) {
            return words;
        }
        String clean = LINE_END.matcher(words).replaceAll("\n");
        clean = BROKEN.matcher(clean).replaceAll("�");
        clean = INVISIBLE.matcher(clean).replaceAll("");
        clean = CONTROL.matcher(clean).replaceAll(" ");
        return Normalizer.normalize(clean, Normalizer.Form.NFC);
    }

    /** ASCII and the composed letters of Vietnamese. */
    private static boolean needsNoCleaning(int c) {
        return (c >= ' ' && c <= '~') || (c >= 'À' && c <= 'ư') || (c >= 'Ạ' && c <= 'ỹ');
    }
}
