package vn.kiemphieu.core.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** How to mark a ballot so that it is valid under the rules of its round. */
public final class Instructions {
    enum Text implements Phrase {
        YOUR_VOTES,
        WRITE_NUMBERS,
        WRITE_NUMBERS_OR_PERCENT,
        OR_TICK,
        DO_NOT_TICK,
        AT_MOST,
        MAY_STRIKE,
        DO_NOT_STRIKE,
        MUST_STRIKE,
        CROSS_IS_ZERO,
        NOT_BLANK,
        SIGN,
        WRITE_NAME,
        CHECK_DETAILS,
        KEEP_WHOLE,
        DO_NOT_ALTER
    }

    private Instructions() {}

    public static List<Message> forPaper(RoundTerms terms) {
        Rules rules = terms.rules();
        List<Message> steps = new ArrayList<>(givingVotes(terms));
        if (!rules.evenSplit()) {
            steps.add(Text.DO_NOT_TICK.with());
        }
        Text strikes =
                switch (rules.strikeOut()) {
                    case ALLOWED -> Text.MAY_STRIKE;
                    case VOIDS -> Text.DO_NOT_STRIKE;
                    case REQUIRED -> Text.MUST_STRIKE;
                };
        steps.add(strikes.with());
        if (rules.cross() == Rules.Cross.ZERO) {
            steps.add(Text.CROSS_IS_ZERO.with());
        }
        if (rules.blankBallot() == Rules.BlankBallot.INVALID) {
            steps.add(Text.NOT_BLANK.with());
        }
        steps.addAll(avoiding(rules.voidingDefects()));
        return List.copyOf(steps);
    }

    public static List<Message> forPhone(RoundTerms terms) {
        return List.copyOf(givingVotes(terms));
    }

    /** B2: how to keep any paper, a ballot or a voting card, free of the defects that would void it. */
    public static List<Message> avoiding(List<Defect> voidingDefects) {
        return Stream.concat(voidingDefects.stream().map(Instructions::against), Stream.of(Text.DO_NOT_ALTER))
                .distinct()
                .map(text -> text.with())
                .toList();
    }

    private static Text against(Defect defect) {
        return switch (defect) {
            case UNSIGNED -> Text.SIGN;
            case NO_FULL_NAME -> Text.WRITE_NAME;
            case DAMAGED -> Text.KEEP_WHOLE;
            case WRONG_DETAILS -> Text.CHECK_DETAILS;
            case NOT_OFFICIAL, NO_STAMP, ALTERED, EXTRA_WRITING, UNREADABLE -> Text.DO_NOT_ALTER;
        };
    }

    private static List<Message> givingVotes(RoundTerms terms) {
        Rules rules = terms.rules();
        List<Message> steps = new ArrayList<>();
        steps.add(Text.YOUR_VOTES.with(terms.seats()));
        steps.add((rules.percentEntries() ? Text.WRITE_NUMBERS_OR_PERCENT : Text.WRITE_NUMBERS).with());
        if (rules.evenSplit()) {
            steps.add(Text.OR_TICK.with());
        }
        if (rules.maxCandidates() == Rules.MaxCandidates.SEATS) {
            steps.add(Text.AT_MOST.with(terms.seats()));
        }
        return steps;
    }
}
