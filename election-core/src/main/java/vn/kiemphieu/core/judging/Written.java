package vn.kiemphieu.core.judging;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** B4: what the text in the votes column is. Reading takes time in proportion to its length. */
record Written(Kind kind, BigDecimal value) {
    enum Kind {
        WHOLE,
        PERCENTAGE,
        BAD_NUMBER,
        CROSS,
        OTHER_TEXT
    }

    /** Far above any ballot's votes, so a longer number is an over-vote without being parsed (B10). */
    private static final int MOST_DIGITS = 30;

    /** One separator throughout, and a first group that is not zero: 0.500 is a half. */
    private static final Pattern WHOLE =
            Pattern.compile("\\d++|(?!0++\\D)\\d{1,3}+(?:(?:\\.\\d{3})++|(?:,\\d{3})++|(?: \\d{3})++)");

    private static final Pattern DECIMALS = Pattern.compile("[.,]\\d++$");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d++)(?:[.,](\\d{1," + MOST_DIGITS + "}+))? ?%");
    private static final Pattern RATIO =
            Pattern.compile("(?:\\d++ )?\\d[\\d.,]*+ ?[/:⁄] ?\\d[\\d.,]*+|\\d*+ ?[¼-¾⅐-⅞]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern CROSS = Pattern.compile("[xX×✕✖✗✘]");
    private static final Pattern NOT_DIGIT = Pattern.compile("\\D");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0++");
    private static final Pattern ZERO = Pattern.compile("[-0., %]++");

    /** A bad number has the value 0 or 1, which says only whether it chooses the candidate (B5). */
    static Written read(String written) {
        if (isBareNumber(written)) {
            return new Written(Kind.WHOLE, BigDecimal.valueOf(Long.parseLong(written)));
        }
        String text = plain(written);
        if (WHOLE.matcher(text).matches()) {
            return new Written(Kind.WHOLE, number(text));
        }
        Matcher percentage = PERCENTAGE.matcher(text);
        if (percentage.matches()) {
            String decimals = percentage.group(2);
            BigDecimal fraction = decimals == null ? BigDecimal.ZERO : new BigDecimal("0." + decimals);
            return new Written(Kind.PERCENTAGE, number(percentage.group(1)).add(fraction));
        }
        if (isNumeric(text)) {
            return new Written(Kind.BAD_NUMBER, ZERO.matcher(text).matches() ? BigDecimal.ZERO : BigDecimal.ONE);
        }
        return new Written(CROSS.matcher(text).matches() ? Kind.CROSS : Kind.OTHER_TEXT, BigDecimal.ZERO);
    }

    /** Undoes what keyboards and pasting add. Unicode's own folding will not do, as it turns 10² into 102. */
    static String plain(String written) {
        if (isBareNumber(written)) {
            return written;
        }
        StringBuilder narrow = new StringBuilder(written.length());
        written.chars().forEach(c -> narrow.append((char) (c >= '！' && c <= '～' ? c - '！' + '!' : c)));
        String visible = INVISIBLE.matcher(narrow).replaceAll("");
        return SPACES.matcher(DASH.matcher(visible).replaceAll("-"))
                .replaceAll(" ")
                .strip();
    }

    /** Digits alone, few enough for a long. Most marks are, and need none of the patterns. */
    private static boolean isBareNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }

    /** A whole number, a fraction or a ratio, perhaps with a minus before it or a percent sign after it. */
    private static boolean isNumeric(String text) {
        String unsigned = text.startsWith("-") ? text.substring(1) : text;
        String bare = (unsigned.endsWith("%") ? unsigned.substring(0, unsigned.length() - 1) : unsigned).strip();
        return WHOLE.matcher(bare).matches()
                || isFraction(bare)
                || RATIO.matcher(bare).matches();
    }

    /** The decimal mark cannot also separate groups: 1.000,5 is a fraction, and 1.000.00 a slip. */
    private static boolean isFraction(String text) {
        Matcher decimals = DECIMALS.matcher(text);
        if (!decimals.find()) {
            return false;
        }
        String whole = text.substring(0, decimals.start());
        return whole.isEmpty()
                || (whole.indexOf(text.charAt(decimals.start())) < 0
                        && WHOLE.matcher(whole).matches());
    }

    private static BigDecimal number(String grouped) {
        String digits =
                LEADING_ZEROS.matcher(NOT_DIGIT.matcher(grouped).replaceAll("")).replaceFirst("");
        return digits.length() > MOST_DIGITS ? BigDecimal.TEN.pow(MOST_DIGITS) : new BigDecimal("0" + digits);
    }
}
