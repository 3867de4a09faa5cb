package vn.kiemphieu.files;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compares headings and labels word by word, whatever their accents, case and punctuation. */
final class Words {
    private Words() {}

    /** Folded words with single spaces. A capital inside a word starts a new one, as in "SoCoPhan" and "IDNumber". */
    static String of(String text) {
        StringBuilder spaced = new StringBuilder();
        int end = Math.min(text.length(), 200);
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            boolean startsWord = i > 0
                    && Character.isUpperCase(c)
                    && (Character.isLowerCase(text.charAt(i - 1))
                            || (i + 1 < end && Character.isLowerCase(text.charAt(i + 1))));
            spaced.append(c == '%' ? " percent" : startsWord ? " " : "").append(Character.isLetterOrDigit(c) ? c : ' ');
        }
        return Accents.fold(spaced.toString());
    }

    /** True of words that hold one of these phrases. A space in a phrase may be missing, as in "hoten". */
    static Predicate<String> any(String phrases) {
        return Pattern.compile("\\b(" + phrases.replace(" ", " ?") + ")\\b").asPredicate();
    }

    /** True of words that are nothing but such phrases, as a heading in two languages is. */
    static Predicate<String> only(String phrases) {
        return Pattern.compile("((" + phrases.replace(" ", " ?") + ")( |$)){1,14}")
                .asMatchPredicate();
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    static boolean allDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** At least two letters, which a column's number or letter is not. */
    static boolean isText(String text) {
        int letters = 0;
        for (int i = 0; i < text.length() && letters < 2; i++) {
            letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
        }
        return letters == 2;
    }
}
