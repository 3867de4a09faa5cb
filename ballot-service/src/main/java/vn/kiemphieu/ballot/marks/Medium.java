package vn.kiemphieu.ballot.marks;

import java.security.SecureRandom;
import java.util.HexFormat;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Judgement;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.UnknownCandidate;
import vn.kiemphieu.core.judging.UnreadableNumber;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.resolution.Card;
import vn.kiemphieu.core.resolution.CardJudge;
import vn.kiemphieu.core.resolution.CardJudgement;
import vn.kiemphieu.core.resolution.CardVerdict;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.resolution.UnknownMatter;
import vn.kiemphieu.core.seating.RoundTerms;

/** How a vote came back, which decides the rules that judge it. */
public enum Medium {
    PAPER,
    PHONE;

    public static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private static final int LONGEST_QUOTE = 40;

    /** The entry to record, under a fresh salt. B4: a slip is refused, and does not void the ballot. */
    public Entry judge(Box box, Ballot ballot, Marks marks) {
        marks.requireFit(box);
        return box.round()
                .map(round -> judge(round.terms(), ballot, marks.paper()))
                .orElseGet(() -> judge(box.poll().orElseThrow().terms(), ballot, marks.card()));
    }

    private Entry judge(RoundTerms terms, Ballot ballot, Paper paper) {
        Judgement judgement = this == PAPER
                ? Judge.judge(terms, ballot.shares(), paper)
                : Judge.judgePhone(terms, ballot.shares(), paper);
        if (judgement instanceof UnknownCandidate slip) {
            throw Slip.UNKNOWN_CANDIDATE
                    .refusal(quote(slip.candidate()), terms.candidateIds())
                    .at("marks." + quote(slip.candidate()));
        } else if (judgement instanceof UnreadableNumber slip) {
            String name = terms.candidates()
                    .get(terms.candidateIds().indexOf(slip.candidate()))
                    .name();
            throw (this == PAPER ? Slip.UNREADABLE_NUMBER : Slip.NOT_DIGITS)
                    .refusal(quote(slip.written()), name)
                    .at("marks." + slip.candidate() + ".written");
        }
        return new Entry(salt(), ballot.serial(), paper, (Verdict) judgement, null, null);
    }

    private Entry judge(PollTerms terms, Ballot ballot, Card card) {
        CardJudgement judgement = this == PAPER ? CardJudge.judge(terms, card) : CardJudge.judgePhone(terms, card);
        if (judgement instanceof UnknownMatter slip) {
            throw Slip.UNKNOWN_MATTER
                    .refusal(
                            quote(slip.matter()),
                            terms.matters().stream().map(Matter::id).toList())
                    .at("choices." + quote(slip.matter()));
        }
        return new Entry(salt(), ballot.serial(), null, null, card, (CardVerdict) judgement);
    }

    private static String salt() {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return HexFormat.of().formatHex(salt);
    }

    private static String quote(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }
}
