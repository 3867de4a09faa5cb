package vn.kiemphieu.registration.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** The parts that ballots, spares and voting cards share. */
final class Form {
    private static final Text BLANK = Text.of("…………………………");

    final DocumentBuilder page;
    private final Wording words;

    /** The stamp has its customary place at the top left (dấu treo). */
    Form(Wording words, MeetingDetails details, Text title, Text subtitle) {
        this.words = words;
        page = Document.of(PageSize.A4_FORM, words)
                .sideBySide(
                        23,
                        left -> left.stamp(words.text(BallotText.STAMP)),
                        right -> heading(right, details).title(title, subtitle));
    }

    static DocumentBuilder heading(DocumentBuilder page, MeetingDetails details) {
        return page.centered(Text.of(details.company()).upperCase().bold().plus("\n" + details.title()));
    }

    /** Whose paper it is. Without an issue it is a sample, with blanks and no serial. */
    void identify(@Nullable Issue issue, Phrase votes) {
        if (issue == null) {
            page.footer(words.inline(BallotText.SAMPLE).plain())
                    .sideBySide(
                            62,
                            left -> List.<Phrase>of(BallotText.ATTENDEE, BallotText.CODE, BallotText.SHARES, votes)
                                    .forEach(label -> left.fact(words.inline(label), BLANK)),
                            right -> right.notice(words.text(BallotText.SAMPLE).bold()));
        } else {
            Ballot ballot = issue.ballot();
            identify(
                    ballot.serial(),
                    ballot.attendee(),
                    issue.name(),
                    facts -> facts.fact(words.inline(BallotText.SHARES), words.number(ballot.shares()))
                            .fact(
                                    words.inline(votes),
                                    words.number(ballot.votes()).bold()));
        }
    }

    /** The footer repeats the serial, so that a second page can be matched with its first. */
    void identify(String serial, String code, String name, Consumer<DocumentBuilder> figures) {
        page.footer(words.inline(BallotText.SERIAL).plain() + " " + Serial.grouped(serial) + " · " + code)
                .sideBySide(
                        62,
                        left -> figures.accept(left.fact(
                                        words.inline(BallotText.ATTENDEE),
                                        Text.of(name).bold())
                                .fact(words.inline(BallotText.CODE), Text.of(code))),
                        right -> right.barcode(serial, Serial.grouped(serial)));
    }

    /** Numbered lines to vote on. B6: a box to tick is printed only where a tick is a vote. */
    Table.Builder lines(List<Text> names, int first, boolean ticks, boolean narrow) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.centered(words.text(BallotText.NUMBER), 1),
                Column.text(words.text(BallotText.CANDIDATE), narrow ? 9 : 11)));
        if (ticks) {
            columns.add(Column.centered(words.text(BallotText.EVEN_SPLIT), narrow ? 1 : 2));
        }
        columns.add(Column.centered(words.text(BallotText.VOTES_GIVEN), narrow ? 7 : 6));
        Table.Builder table = Table.of(columns);
        for (int i = 0; i < names.size(); i++) {
            Text number = words.number((long) first + i);
            table.row(
                    ticks
                            ? List.<Cell>of(number, names.get(i), Cell.Box.TICK, Cell.Box.WRITE_IN)
                            : List.<Cell>of(number, names.get(i), Cell.Box.WRITE_IN));
        }
        return table;
    }

    Document close(List<Message> instructions) {
        return page.sideBySide(
                        72,
                        left -> left.heading(words.inline(BallotText.HOW_TO_MARK))
                                .smallBullets(
                                        instructions.stream().map(words::inline).toList()),
                        right -> right.signatures(
                                List.of(new Block.Signer(words.text(BallotText.ATTENDEE), Text.EMPTY))))
                .build();
    }
}
