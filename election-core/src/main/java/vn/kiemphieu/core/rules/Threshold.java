package vn.kiemphieu.core.rules;

import java.math.BigDecimal;
import vn.kiemphieu.core.text.Message;

/** A percentage to be reached, compared exactly and never on a rounded figure (A4, N1, S1, R1). */
public record Threshold(BigDecimal percent, Comparison comparison) {
    public Threshold {
        percent = Percent.checked("percent", percent);
    }

    public static Threshold moreThan(long percent) {
        return new Threshold(BigDecimal.valueOf(percent), Comparison.MORE_THAN);
    }

    public static Threshold atLeast(long percent) {
        return atLeast(BigDecimal.valueOf(percent));
    }

    public static Threshold atLeast(BigDecimal percent) {
        return new Threshold(percent, Comparison.AT_LEAST);
    }

    /** A part of nothing is 0%, as it is printed. */
    public boolean metBy(long part, long whole) {
        int order = whole == 0
                ? -percent.signum()
                : BigDecimal.valueOf(part).movePointRight(2).compareTo(percent.multiply(BigDecimal.valueOf(whole)));
        return comparison == Comparison.MORE_THAN ? order > 0 : order >= 0;
    }

    /** Such as "at least 65%". */
    public Message words() {
        return RuleText.THRESHOLD.with(comparison, Percent.words(percent));
    }
}
