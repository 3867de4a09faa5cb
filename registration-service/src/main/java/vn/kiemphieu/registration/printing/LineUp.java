package vn.kiemphieu.registration.printing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.judging.Instructions;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Wording;

/** The sheet that says which candidate is which line, for a round voted on spare ballots. */
record LineUp(Contest contest, @Nullable Integer spare) implements Printout {
    @Override
    public Document in(Wording words) {
        DocumentBuilder page = Form.heading(Document.of(PageSize.A4, words), contest.details())
                .footer(contest.title())
                .title(words.text(BallotText.LINE_UP), contest.subtitle(words));
        List<Message> instructions = new ArrayList<>(Instructions.forPaper(contest.terms()));
        if (spare != null) {
            page.notice(words.text(BallotText.USE_SPARE, spare).bold());
            instructions.add(
                    0, BallotText.LINE_IS_NAME.with(contest.terms().candidates().size()));
        }
        Table.Builder table = Table.of(
                Column.centered(words.text(BallotText.LINE), 1), Column.text(words.text(BallotText.CANDIDATE), 7));
        int line = 0;
        for (Candidate candidate : contest.terms().candidates()) {
            table.row(words.number(++line).bold(), contest.describe(candidate, words));
        }
        return page.paragraph(contest.seats(words))
                .table(table)
                .heading(words.inline(BallotText.HOW_TO_MARK))
                .bullets(instructions.stream().map(words::text).toList())
                .build();
    }
}
