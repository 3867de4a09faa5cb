package vn.kiemphieu.files.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the separator of a text file: the one that gives the most headings, then the most rows of one width. */
final class Separators {
    private static final String CANDIDATES = "\t;,|^~:#!\037\001";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private Separators() {}

    static char of(String sample, Predicate<String> isHeading) {
        List<String> lines =
                sample.lines().filter(line -> !line.isBlank()).limit(100).toList();
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            long score = score(lines, CANDIDATES.charAt(i), isHeading);
            if (score > bestScore) {
                best = CANDIDATES.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(List<String> lines, char separator, Predicate<String> isHeading) {
        Pattern split = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        Map<Long, Integer> linesByWidth = new HashMap<>();
        long headings = 0;
        for (String line : lines) {
            long separators = QUOTED.matcher(line)
                    .replaceAll("")
                    .chars()
                    .filter(c -> c == separator)
                    .count();
            if (separators > 0) {
                linesByWidth.merge(separators, 1, Integer::sum);
                long found = split.splitAsStream(line)
                        .limit(Row.MOST_COLUMNS)
                        .filter(isHeading)
                        .count();
                headings = Math.max(headings, found);
            }
        }
        int alike = linesByWidth.values().stream().max(Integer::compare).orElse(0);
        return (headings < 2 ? 0 : headings * 1000) + alike;
    }
}
