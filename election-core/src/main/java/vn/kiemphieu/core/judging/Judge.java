package vn.kiemphieu.core.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;

/** B1 to B10: decides whether a ballot is valid, and whom it gives how many votes. */
public final class Judge {
    private Judge() {}

    public static Judgement judge(RoundTerms terms, long shares, Paper paper) {
        Reading reading = Reading.of(terms, shares, paper);
        return decide(terms, paper, reading, faultsOfPaper(terms, paper, reading));
    }

    /** A phone has no stamp, signature or pen, so B2, B3 and B8 void nothing. A name sent as struck gets no votes. */
    public static Judgement judgePhone(RoundTerms terms, long shares, Paper paper) {
        return decide(terms, paper, Reading.of(terms, shares, paper), List.of());
    }

    /** Works on any paper, valid or not, and on one that is half keyed. */
    public static RunningSum runningSum(RoundTerms terms, long shares, Paper paper) {
        Reading reading = Reading.of(terms, shares, paper);
        return new RunningSum(reading.used(terms.rules()), reading.available(), reading.overVotes());
    }

    private static Judgement decide(RoundTerms terms, Paper paper, Reading reading, List<InvalidReason> ofPaper) {
        Judgement slip = slip(paper, reading);
        if (slip != null) {
            return slip;
        }
        List<InvalidReason> reasons = new ArrayList<>(ofPaper);
        reasons.addAll(faultsOfMarks(terms, reading));
        return new Verdict(reasons.isEmpty(), reasons, reasons.isEmpty() ? reading.votes(terms.rules()) : Map.of());
    }

    private static @Nullable Judgement slip(Paper paper, Reading reading) {
        if (reading.lines().size() < paper.marks().size()) {
            Set<String> unknown = new TreeSet<>(paper.marks().keySet());
            reading.lines().forEach(line -> unknown.remove(line.candidate()));
            return new UnknownCandidate(unknown.iterator().next());
        }
        for (Line line : reading.lines()) {
            if (line.kind() == Line.Kind.UNREADABLE) {
                Mark mark = Objects.requireNonNull(paper.marks().get(line.candidate()));
                return new UnreadableNumber(line.candidate(), Objects.requireNonNull(mark.written()));
            }
        }
        return null;
    }

    /** B2, B3 and B8. */
    private static List<InvalidReason> faultsOfPaper(RoundTerms terms, Paper paper, Reading reading) {
        Rules rules = terms.rules();
        List<InvalidReason> reasons = new ArrayList<>();
        for (Defect defect : paper.defects()) {
            if (defect.voidsUnder(rules.voidingDefects())) {
                reasons.add(InvalidReason.of(defect));
            }
        }
        if (rules.strikeOut() == Rules.StrikeOut.VOIDS && reading.has(Line.Kind.STRUCK)) {
            reasons.add(InvalidReason.NAME_STRUCK);
        }
        if (rules.strikeOut() == Rules.StrikeOut.REQUIRED
                && !reading.blank()
                && reading.count(line -> line.chosen() || line.kind() == Line.Kind.STRUCK)
                        < terms.candidates().size()) {
            reasons.add(InvalidReason.NOT_STRUCK);
        }
        return reasons;
    }

    /** B4, B6, B7, B9 and B10. */
    private static List<InvalidReason> faultsOfMarks(RoundTerms terms, Reading reading) {
        Rules rules = terms.rules();
        List<InvalidReason> reasons = new ArrayList<>();
        if (reading.has(Line.Kind.BAD_NUMBER)) {
            reasons.add(InvalidReason.BAD_NUMBER);
        }
        if (reading.has(Line.Kind.TICK) && !rules.evenSplit()) {
            reasons.add(InvalidReason.TICK_NOT_ALLOWED);
        }
        if (reading.mixesMethods()) {
            reasons.add(InvalidReason.MIXED_METHODS);
        }
        if (rules.blankBallot() == Rules.BlankBallot.INVALID && reading.blank()) {
            reasons.add(InvalidReason.BLANK);
        }
        if (rules.maxCandidates() == Rules.MaxCandidates.SEATS && reading.count(Line::chosen) > terms.seats()) {
            reasons.add(InvalidReason.TOO_MANY_CANDIDATES);
        }
        if (reading.overVotes()) {
            reasons.add(InvalidReason.OVER_VOTE);
        }
        return reasons;
    }
}
