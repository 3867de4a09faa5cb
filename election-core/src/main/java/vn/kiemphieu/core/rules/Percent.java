package vn.kiemphieu.core.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import vn.kiemphieu.core.text.Message;

/** Percentages: the one place that rounds them, and the form in which a rule keeps one. */
public final class Percent {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MOST_DECIMALS = 6;

    private Percent() {}

    /** Half up to two decimals, such as "66.67". It can exceed 100 (M2), and is "0.00" for a base of zero. */
    public static String of(long part, long whole) {
        if (whole == 0) {
            return "0.00";
        }
        return BigDecimal.valueOf(part)
                .multiply(HUNDRED)
                .divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A rule's percentage without trailing zeros, so that 50 and 50.0 make equal rules and the same bytes. */
    public static BigDecimal checked(String field, BigDecimal percent) {
        if (percent.signum() < 0 || percent.compareTo(HUNDRED) > 0) {
            throw OutOfBounds.NOT_A_PERCENTAGE.of(field);
        }
        BigDecimal shortest = percent.stripTrailingZeros();
        if (shortest.scale() > MOST_DECIMALS) {
            throw OutOfBounds.TOO_MANY_DECIMALS.of(field, MOST_DECIMALS);
        }
        return shortest.scale() < 0 ? shortest.setScale(0, RoundingMode.UNNECESSARY) : shortest;
    }

    /** A rule's percentage, unrounded, with the reader's decimal mark. */
    public static Message words(BigDecimal percent) {
        String digits = percent.toPlainString();
        int point = digits.indexOf('.');
        return point < 0
                ? RuleText.WHOLE_PERCENT.with(digits)
                : RuleText.DECIMAL_PERCENT.with(digits.substring(0, point), digits.substring(point + 1));
    }
}
