package vn.kiemphieu.minutes.count;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.core.box.Returns;
import vn.kiemphieu.core.box.Stray;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.minutes.drafts.Minutes;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;

/** M1: what became of every paper: returned or not, valid or not and why, replaced, or a stray. */
public final class BallotsSection {
    private BallotsSection() {}

    static void write(Sheet sheet, Minutes minutes) {
        Returns returns = minutes.result().counted().returns();
        if (!(minutes.subject() instanceof Subject.OfPoll poll && poll.terms().isByRaisedCards())) {
            sheet.page.paragraph(sheet.words.stressed(CountText.WHO_VOTED, returns.attendees(), returns.holders()));
        }
        account(sheet, minutes);
        sheet.note(CountText.OF_ISSUED);
        minutes.result().round().ifPresent(result -> reasons(sheet, result));
        List<Text> others = new ArrayList<>();
        if (minutes.phoneVoting()) {
            others.add(sheet.words.stressed(CountText.SUPERSEDED_PHONE_VOTES, returns.supersededPhoneVotes()));
        }
        others.add(sheet.words.stressed(CountText.REPLACED, returns.replaced()));
        others.add(sheet.words.stressed(CountText.STRAYS, returns.strays().size()));
        sheet.page.bullets(others);
        if (!returns.strays().isEmpty()) {
            strays(sheet, returns.strays());
        }
    }

    /** In a poll a share is one vote, so its table has no column of votes. */
    public static void account(Sheet sheet, Minutes minutes) {
        boolean round = minutes.subject() instanceof Subject.OfRound;
        List<Column> columns = new ArrayList<>(List.of(
                sheet.text(CountText.ITEM, 9),
                sheet.figure(CountText.PAPERS, 3),
                sheet.figure(CountText.OF_PAPERS, 4),
                sheet.figure(CountText.SHARES, 6)));
        columns.addAll(
                round
                        ? List.of(sheet.figure(CountText.VOTES, 6), sheet.figure(CountText.OF_VOTES, 4))
                        : List.of(sheet.figure(CountText.OF_SHARES, 4)));
        Table.Builder table = Table.of(columns);
        List<BallotLine> lines = BallotLine.of(minutes);
        Totals issued = lines.get(0).totals();
        for (BallotLine line : lines) {
            Totals totals = line.totals();
            List<Cell> cells = new ArrayList<>(List.of(
                    Text.of(line.isPart() ? "– " : "").plus(sheet.words.text(line.label())),
                    sheet.words.number(totals.ballots()),
                    sheet.share(totals.ballots(), issued.ballots()),
                    sheet.words.number(totals.shares())));
            if (round) {
                cells.add(sheet.words.number(totals.votes()));
            }
            cells.add(sheet.share(totals.votes(), issued.votes()));
            table.row(cells);
        }
        sheet.page.table(table);
    }

    private static void reasons(Sheet sheet, RoundResult result) {
        if (result.invalidReasons().isEmpty()) {
            return;
        }
        Table.Builder table = Table.of(
                sheet.text(CountText.INVALID_REASON, 9),
                sheet.figure(CountText.PAPERS, 3),
                sheet.figure(CountText.SHARES, 3));
        for (RoundResult.ReasonCount count : result.invalidReasons()) {
            table.row(
                    sheet.words.text(count.reason()),
                    sheet.words.number(count.ballots()),
                    sheet.words.number(count.shares()));
        }
        sheet.page.table(table);
        if (result.invalidReasons().stream()
                        .mapToLong(RoundResult.ReasonCount::ballots)
                        .sum()
                > result.invalid().ballots()) {
            sheet.note(CountText.SEVERAL_REASONS);
        }
    }

    private static void strays(Sheet sheet, List<Stray> strays) {
        Table.Builder table = Table.of(
                sheet.numbering(),
                sheet.text(CountText.STRAY, 5),
                sheet.text(CountText.SERIAL, 3),
                sheet.text(CountText.NOTE, 5));
        int number = 0;
        for (Stray stray : strays) {
            CountText kind =
                    switch (stray.kind()) {
                        case REPLACED -> CountText.STRAY_REPLACED;
                        case UNKNOWN -> CountText.STRAY_UNKNOWN;
                        case COPY -> CountText.STRAY_COPY;
                    };
            table.row(
                    sheet.words.number(++number),
                    sheet.words.text(kind),
                    Text.of(requireNonNullElse(stray.serial(), "")),
                    Text.of(requireNonNullElse(stray.note(), "")));
        }
        sheet.page.table(table);
    }
}
