package vn.kiemphieu.registration.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** A poll's card (phiếu biểu quyết), or without an issue its sample. */
record VotingCard(
        MeetingDetails details, Poll poll, @Nullable Issue issue) implements Printout {
    @Override
    public Document in(Wording words) {
        Form form = new Form(words, details, words.inline(BallotText.VOTING_CARD), Text.of(poll.title()));
        form.identify(issue, BallotText.POLL_VOTES);
        List<Column> columns = new ArrayList<>(List.of(
                Column.centered(words.text(BallotText.NUMBER), 1), Column.text(words.text(BallotText.MATTER), 11)));
        Stream.of(Choice.values()).forEach(choice -> columns.add(Column.centered(words.text(choice), 2)));
        Table.Builder table = Table.of(columns);
        int number = 0;
        for (Matter matter : poll.terms().matters()) {
            table.row(row(words.number(++number), matter, words));
        }
        form.page.table(table);
        return form.close(poll.terms().instructions());
    }

    /** R2: shares of a holder with an interest do not vote, also in a proxy's hands. */
    private List<Cell> row(Text number, Matter matter, Wording words) {
        Text title = Text.of(matter.title());
        if (issue != null) {
            Ballot card = issue.ballot();
            long excluded = card.stakes().stream()
                    .filter(stake -> matter.excludedHolders().contains(stake.holder()))
                    .mapToLong(Stake::shares)
                    .sum();
            if (excluded == card.shares()) {
                return List.of(
                        number,
                        title,
                        Cell.span(
                                Choice.values().length,
                                words.text(BallotText.ALL_EXCLUDED).bold()));
            } else if (excluded > 0) {
                title = title.plus("\n")
                        .plus(words.text(BallotText.SOME_EXCLUDED, card.shares() - excluded, excluded)
                                .bold());
            }
        } else if (!matter.excludedHolders().isEmpty()) {
            title = title.plus("\n").plus(words.text(BallotText.HAS_EXCLUSIONS).bold());
        }
        return poll.isByRaisedCards()
                ? List.of(number, title, Cell.span(Choice.values().length, words.inline(PollTerms.Method.RAISED_CARDS)))
                : List.of(number, title, Cell.Box.TICK, Cell.Box.TICK, Cell.Box.TICK);
    }
}
