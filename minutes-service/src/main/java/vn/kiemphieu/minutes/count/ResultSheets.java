package vn.kiemphieu.minutes.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import vn.kiemphieu.core.count.RoundResult.CandidateResult;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.kit.download.Download;
import vn.kiemphieu.minutes.drafts.Minutes;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Wording;
import vn.kiemphieu.papers.sheets.SheetColumn;
import vn.kiemphieu.papers.sheets.Spreadsheet;

/** Results as a workbook: a sheet of candidates, one of matters, and one of ballots with each result's fingerprint. */
public record ResultSheets(Wording words, List<Minutes> counts) implements Download.Sheets {

    private record Placed(Subject.OfRound round, CandidateResult candidate) {}

    private record Decided(String poll, Matter matter, MatterResult result) {}

    private record Accounted(Minutes minutes, BallotLine line) {}

    @Override
    public void write(Spreadsheet book) throws IOException {
        List<Placed> placed = new ArrayList<>();
        List<Decided> decided = new ArrayList<>();
        for (Minutes minutes : counts) {
            if (minutes.subject() instanceof Subject.OfRound round) {
                round.result().candidates().forEach(candidate -> placed.add(new Placed(round, candidate)));
            } else if (minutes.subject() instanceof Subject.OfPoll poll) {
                for (int i = 0; i < poll.terms().matters().size(); i++) {
                    decided.add(new Decided(
                            poll.title(),
                            poll.terms().matters().get(i),
                            poll.result().matters().get(i)));
                }
            }
        }
        if (!placed.isEmpty()) {
            book.sheet(CountText.ELECTIONS.in(words.language()), candidates(), placed.stream());
        }
        if (!decided.isEmpty()) {
            book.sheet(CountText.POLLS.in(words.language()), matters(), decided.stream());
        }
        book.sheet(
                CountText.BALLOT_SHEET.in(words.language()),
                ballots(),
                counts.stream()
                        .flatMap(minutes -> BallotLine.of(minutes).stream().map(line -> new Accounted(minutes, line))));
    }

    private List<SheetColumn<Placed>> candidates() {
        return List.of(
                text(CountText.VOTE, 36, row -> row.round().title()),
                text(CountText.ROUND, 8, row -> Integer.toString(row.round().number())),
                text(CountText.CANDIDATE, 36, row -> row.candidate().name()),
                number(CountText.VOTES, row -> row.candidate().votes()),
                text(
                        CountText.PERCENT,
                        12,
                        row -> words.language().percent(row.candidate().percent())),
                number(CountText.BASE, row -> row.round().result().percentBase().shares()),
                text(
                        CountText.OUTCOME,
                        28,
                        row -> words.inline(row.candidate().status()).plain()));
    }

    private List<SheetColumn<Decided>> matters() {
        return List.of(
                text(CountText.VOTE, 30, Decided::poll),
                text(CountText.MATTER_TITLE, 50, row -> row.matter().title()),
                number(Choice.FOR, row -> row.result().votesFor()),
                number(Choice.AGAINST, row -> row.result().against()),
                number(Choice.NO_OPINION, row -> row.result().noOpinion()),
                number(CountText.INVALID, row -> row.result().invalid()),
                number(CountText.NOT_RETURNED, row -> row.result().notReturned()),
                number(CountText.EXCLUDED_SHARES, row -> row.result().excluded()),
                number(CountText.BASE, row -> row.result().base()),
                text(
                        CountText.PERCENT,
                        12,
                        row -> words.language().percent(row.result().percent())),
                text(
                        CountText.OUTCOME,
                        30,
                        row -> words.inline(PollSections.outcome(row.result())).plain()),
                text(
                        CountText.RULE,
                        100,
                        row -> words.inline(row.matter().ruleInWords()).plain()));
    }

    private List<SheetColumn<Accounted>> ballots() {
        return List.of(
                text(CountText.VOTE, 36, row -> row.minutes().subject().title()),
                text(
                        CountText.ROUND,
                        8,
                        row -> row.minutes().subject() instanceof Subject.OfRound round
                                ? Integer.toString(round.number())
                                : ""),
                text(CountText.ITEM, 28, row -> words.inline(row.line().label()).plain()),
                number(CountText.PAPERS, row -> row.line().totals().ballots()),
                number(CountText.SHARES, row -> row.line().totals().shares()),
                number(CountText.VOTES, row -> row.line().totals().votes()),
                text(CountText.FINGERPRINT, 70, row -> row.minutes().draft().result()));
    }

    private <T> SheetColumn<T> text(Phrase header, int width, Function<T, String> value) {
        return SheetColumn.text(words.text(header), width, value);
    }

    private <T> SheetColumn<T> number(Phrase header, ToLongFunction<T> value) {
        return SheetColumn.number(words.text(header), value);
    }
}
