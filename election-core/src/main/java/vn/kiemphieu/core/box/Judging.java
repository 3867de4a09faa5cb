package vn.kiemphieu.core.box;

import vn.kiemphieu.core.box.Uncountable.Fault;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Judgement;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.resolution.Card;
import vn.kiemphieu.core.resolution.CardJudge;
import vn.kiemphieu.core.resolution.CardJudgement;
import vn.kiemphieu.core.resolution.CardVerdict;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.seating.RoundTerms;

/** Judges the raw marks of a recorded entry afresh, whatever verdict is stored beside them. */
public final class Judging {
    private Judging() {}

    public static Verdict ofPaper(RoundTerms terms, Ballot ballot, Recorded marked) throws Uncountable {
        Entry entry = marked.entry();
        Paper paper = entry == null ? null : entry.paper();
        if (paper == null) {
            throw badEntry(ballot, "has no marks");
        }
        Judgement judgement = marked.event() instanceof PhoneVoteCast
                ? Judge.judgePhone(terms, ballot.shares(), paper)
                : Judge.judge(terms, ballot.shares(), paper);
        if (judgement instanceof Verdict verdict) {
            return verdict;
        }
        throw badEntry(ballot, "holds marks that cannot be judged");
    }

    public static CardVerdict ofCard(PollTerms terms, Ballot ballot, Recorded marked) throws Uncountable {
        Entry entry = marked.entry();
        Card card = entry == null ? null : entry.card();
        if (card == null) {
            throw badEntry(ballot, "has no choices");
        }
        CardJudgement judgement = marked.event() instanceof PhoneVoteCast
                ? CardJudge.judgePhone(terms, card)
                : CardJudge.judge(terms, card);
        if (judgement instanceof CardVerdict verdict) {
            return verdict;
        }
        throw badEntry(ballot, "holds choices that cannot be judged");
    }

    private static Uncountable badEntry(Ballot ballot, String cause) {
        return new Uncountable(Fault.BAD_ENTRY, "the entry of ballot " + ballot.serial() + " " + cause);
    }
}
