package vn.kiemphieu.core.judging;

import java.math.BigDecimal;
import java.math.RoundingMode;
import vn.kiemphieu.core.rules.Rules;

/**
 * What one candidate's line on a ballot means under the rules (B3 to B5).
 *
 * @param votes those written as a number or a percentage, not yet rounded
 */
record Line(String candidate, Kind kind, boolean chosen, BigDecimal votes) {
    enum Kind {
        STRUCK,
        TICK,
        NUMBER,
        BAD_NUMBER,
        UNREADABLE
    }

    static Line read(String candidate, Mark mark, Rules rules, long ballotVotes) {
        if (mark.struck()) {
            return without(candidate, Kind.STRUCK);
        }
        String text = mark.written();
        if (text == null) {
            return without(candidate, Kind.TICK);
        }
        Written written = Written.read(text);
        boolean chosen = written.value().signum() != 0;
        return switch (written.kind()) {
            case WHOLE -> new Line(candidate, Kind.NUMBER, chosen, written.value());
            case PERCENTAGE ->
                rules.percentEntries()
                        ? new Line(
                                candidate,
                                Kind.NUMBER,
                                chosen,
                                written.value().multiply(BigDecimal.valueOf(ballotVotes, 2)))
                        : new Line(candidate, Kind.BAD_NUMBER, chosen, BigDecimal.ZERO);
            case BAD_NUMBER -> new Line(candidate, Kind.BAD_NUMBER, chosen, BigDecimal.ZERO);
            case CROSS -> without(candidate, rules.cross() == Rules.Cross.TICK ? Kind.TICK : Kind.NUMBER);
            case OTHER_TEXT -> without(candidate, Kind.UNREADABLE);
        };
    }

    /** B4: a percentage is rounded down. */
    BigDecimal given(long perTick) {
        return kind == Kind.TICK ? BigDecimal.valueOf(perTick) : votes.setScale(0, RoundingMode.DOWN);
    }

    private static Line without(String candidate, Kind kind) {
        return new Line(candidate, kind, kind == Kind.TICK, BigDecimal.ZERO);
    }
}
