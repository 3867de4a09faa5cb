package vn.kiemphieu.minutes.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vn.kiemphieu.core.box.Returns;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.resolution.PollResult;
import vn.kiemphieu.minutes.drafts.Minutes;
import vn.kiemphieu.minutes.drafts.Subject;

/** S9: one line of the account of a box's ballots. */
record BallotLine(CountText label, Totals totals) {

    /** The ballots issued come first. Paper and phone stand apart where phones could vote. */
    static List<BallotLine> of(Minutes minutes) {
        Optional<RoundResult> round = minutes.result().round();
        Optional<PollResult> poll = minutes.result().poll();
        Returns returns = minutes.result().counted().returns();
        List<BallotLine> lines = new ArrayList<>();
        lines.add(new BallotLine(
                CountText.ISSUED,
                round.map(RoundResult::issued)
                        .or(() -> poll.map(PollResult::issued))
                        .orElseThrow()));
        Totals returned = round.map(RoundResult::returned)
                .or(() -> poll.map(PollResult::returned))
                .orElseThrow();
        lines.add(new BallotLine(CountText.RETURNED, returned));
        round.ifPresent(result -> {
            lines.add(new BallotLine(CountText.VALID, result.valid()));
            lines.add(new BallotLine(CountText.INVALID, result.invalid()));
        });
        lines.add(new BallotLine(
                CountText.NOT_RETURNED,
                round.map(RoundResult::notReturned)
                        .or(() -> poll.map(PollResult::notReturned))
                        .orElseThrow()));
        if (minutes.subject() instanceof Subject.OfPoll cards && cards.terms().isByRaisedCards()) {
            Totals entered = returns.paper();
            lines.add(new BallotLine(CountText.CARDS_RECORDED, entered));
            lines.add(new BallotLine(
                    CountText.CARDS_IN_FAVOUR,
                    new Totals(
                            returned.ballots() - entered.ballots(),
                            returned.shares() - entered.shares(),
                            returned.votes() - entered.votes())));
        } else if (minutes.phoneVoting()) {
            lines.add(new BallotLine(CountText.ON_PAPER, returns.paper()));
            lines.add(new BallotLine(CountText.BY_PHONE, returns.phone()));
        }
        return lines;
    }

    /** Valid and invalid ballots make up those returned. */
    boolean isPart() {
        return label == CountText.VALID || label == CountText.INVALID;
    }
}
