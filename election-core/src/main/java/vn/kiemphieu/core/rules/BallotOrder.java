package vn.kiemphieu.core.rules;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * N6: Vietnamese alphabetical order of the given name, which is the last word, and then of the other words from the
 * left. The alphabet is spelt out here because the order is logged, and a JDK's collation data can change.
 */
public final class BallotOrder {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z}]+");

    /** Breve, circumflex and horn make letters of their own: a ă â, e ê, o ô ơ, u ư. */
    private static final String LETTER_MARKS = "\u0306\u0302\u031b";

    /** After the level tone: huyền, hỏi, ngã, sắc, nặng. */
    private static final String TONES = "\u0300\u0309\u0303\u0301\u0323";

    private BallotOrder() {}

    /** Namesakes are listed by id, so the order never depends on the order given. */
    public static List<Candidate> of(List<Candidate> candidates) {
        record Keyed(String key, Candidate candidate) {}
        return candidates.stream()
                .map(candidate -> new Keyed(key(candidate.name()), candidate))
                .sorted(Comparator.comparing(Keyed::key)
                        .thenComparing(keyed -> keyed.candidate().id()))
                .map(Keyed::candidate)
                .toList();
    }

    /** Text whose natural order is that of N6, for sorting other lists of people. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        List<String> words = BETWEEN_WORDS
                .splitAsStream(plain)
                .filter(word -> word.codePoints().anyMatch(Character::isLetter))
                .map(BallotOrder::wordKey)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.rotate(words, 1);
        return String.join("", words);
    }

    /** Each letter with a digit for its variant, and the tone last: it counts only between words spelt alike. */
    private static String wordKey(String word) {
        StringBuilder key = new StringBuilder();
        int tone = 0;
        for (int letter : word.codePoints().toArray()) {
            if (TONES.indexOf(letter) >= 0) {
                tone = TONES.indexOf(letter) + 1;
            } else if (LETTER_MARKS.indexOf(letter) >= 0 && !key.isEmpty()) {
                key.setCharAt(key.length() - 1, (char) ('1' + LETTER_MARKS.indexOf(letter)));
            } else if (letter == 'đ' || letter == 'ð') {
                // The Icelandic eth is often typed for Đ, whose capital looks the same.
                key.append("d1");
            } else if (Character.isLetter(letter)) {
                key.appendCodePoint(letter).append('0');
            }
        }
        return key.append(' ').append(tone).toString();
    }
}
