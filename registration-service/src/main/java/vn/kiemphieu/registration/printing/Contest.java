package vn.kiemphieu.registration.printing;

import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** What every ballot of a round shows. */
record Contest(MeetingDetails details, String title, int round, RoundTerms terms) {
    static Contest of(Meeting meeting, Box round) {
        return new Contest(
                meeting.details(),
                round.title(),
                ((BoxId.OfRound) round.id()).number(),
                round.round().orElseThrow().terms());
    }

    Text subtitle(Wording words) {
        return Text.of(title + "\n").plus(words.inline(BallotText.ROUND, round, terms.purpose()));
    }

    /** The seats, and those reserved among them (S3). */
    Text seats(Wording words) {
        Reserved reserved = terms.reserved();
        return reserved == null
                ? words.inline(BallotText.SEATS, terms.seats())
                : words.text(BallotText.SEATS_RESERVED, terms.seats(), reserved.seats(), reserved.category());
    }

    /** The name, with the categories and, where they break a tie, the shares (S2). */
    Text describe(Candidate candidate, Wording words) {
        Text text = Text.of(candidate.name()).bold();
        if (!candidate.categories().isEmpty()) {
            text = text.plus(" (")
                    .plus(words.inline(BallotText.CATEGORIES, candidate.categories()))
                    .plus(")");
        }
        return terms.rules().tieBreak() == Rules.TieBreak.SHARES_THEN_REVOTE
                ? text.plus("\n").plus(words.inline(BallotText.CANDIDATE_SHARES, candidate.shares()))
                : text;
    }
}
