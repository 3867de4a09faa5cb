package vn.kiemphieu.minutes.count;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.count.RoundResult.CandidateResult;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.Purpose;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.seating.Status;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.minutes.drafts.Decision;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** M1, M2: a round's rules, the rounds before it, and each candidate's votes. */
public record RoundSections(Sheet sheet, Subject.OfRound round) {

    void subject() {
        RoundTerms terms = round.terms();
        sheet.stress(
                CountText.ROUND_SUBJECT,
                terms.seats(),
                round.body(),
                terms.candidates().size());
        sheet.page.smallBullets(
                terms.rulesInWords().stream().map(sheet.words::text).toList());
        Decision heldBy = round.heldBy();
        if (heldBy != null) {
            sheet.say(CountText.HELD_BY_DECISION, Conclusion.words(heldBy));
        }
        if (!round.earlier().isEmpty()) {
            sheet.section(CountText.EARLIER_ROUNDS);
            sheet.page.bullets(round.earlier().stream()
                    .map(earlier -> sheet.words.text(words(earlier)))
                    .toList());
        }
    }

    public void result() {
        Wording words = sheet.words;
        RoundResult result = round.result();
        Table.Builder table = Table.of(
                sheet.numbering(),
                sheet.text(CountText.CANDIDATE, 6),
                sheet.figure(CountText.VOTES, 3),
                sheet.figure(CountText.PERCENT, 2),
                Column.centered(words.text(CountText.OUTCOME), 3));
        int number = 0;
        for (CandidateResult candidate : result.candidates()) {
            Text status = words.text(candidate.status());
            table.row(
                    words.number(++number),
                    name(candidate),
                    words.number(candidate.votes()),
                    words.percent(candidate.percent()),
                    candidate.status() == Status.ELECTED ? status.bold() : status);
        }
        table.row(
                Cell.span(2, words.text(CountText.UNUSED_VOTES)),
                words.number(result.unusedVotes()),
                Cell.span(2, Text.EMPTY));
        table.total(
                Cell.span(2, words.text(CountText.VALID_VOTES)),
                words.number(result.valid().votes()),
                Cell.span(2, Text.EMPTY));
        sheet.page
                .table(table)
                .note(words.stressed(
                        CountText.PERCENT_BASE,
                        result.percentBase().shares(),
                        result.percentBase().kind()));
        ties();
    }

    private Text name(CandidateResult candidate) {
        List<Category> categories = standing(candidate).categories();
        Text name = Text.of(candidate.name());
        return categories.isEmpty()
                ? name
                : name.plus(" ")
                        .plus(sheet.words
                                .inline(CountText.CATEGORIES, categories)
                                .italic());
    }

    /** S2, S5: says how equal votes were told apart, where that decided a seat. */
    private void ties() {
        List<CandidateResult> placed = round.result().candidates();
        if (round.terms().rules().tieBreak() == Rules.TieBreak.SHARES_THEN_REVOTE) {
            placed.stream()
                    .collect(Collectors.groupingBy(CandidateResult::votes, LinkedHashMap::new, Collectors.toList()))
                    .forEach(this::settledByShares);
        }
        if (round.terms().purpose() == Purpose.TIE
                && placed.stream().noneMatch(candidate -> candidate.status() == Status.TIED)) {
            sheet.say(
                    CountText.SETTLED_BY_REVOTE,
                    round.terms().candidates().stream().map(Candidate::name).toList());
        }
    }

    private void settledByShares(long votes, List<CandidateResult> equal) {
        List<Candidate> candidates = equal.stream().map(this::standing).toList();
        if (equal.stream().map(CandidateResult::status).distinct().count() > 1
                && candidates.stream().map(Candidate::shares).distinct().count() > 1) {
            sheet.say(
                    CountText.SETTLED_BY_SHARES,
                    votes,
                    candidates.stream()
                            .map(candidate -> CountText.WITH_SHARES.with(candidate.name(), candidate.shares()))
                            .toList());
        }
    }

    private Candidate standing(CandidateResult placed) {
        return round.terms().candidates().stream()
                .filter(candidate -> candidate.id().equals(placed.id()))
                .findFirst()
                .orElseThrow();
    }

    private static Message words(Subject.EarlierRound earlier) {
        String annulment = earlier.annulment();
        if (annulment != null) {
            return CountText.EARLIER_ANNULLED.with(earlier.number(), annulment);
        }
        Message elected = CountText.EARLIER_ROUND.with(
                earlier.number(),
                earlier.purpose(),
                earlier.seats(),
                earlier.elected().isEmpty() ? CountText.NOBODY : earlier.elected());
        return earlier.tied().isEmpty() ? elected : CountText.EARLIER_TIE.with(elected, earlier.tied());
    }
}
