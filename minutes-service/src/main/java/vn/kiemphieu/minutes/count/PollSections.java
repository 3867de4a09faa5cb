package vn.kiemphieu.minutes.count;

import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Table;

/** R1 to R3: a poll's method, and each matter with its threshold, base and exclusions. */
public record PollSections(Sheet sheet, Subject.OfPoll poll) {

    public void subject() {
        PollTerms terms = poll.terms();
        sheet.stress(CountText.POLL_SUBJECT, terms.matters().size(), terms.method());
        sheet.say(terms.isByRaisedCards() ? CountText.RAISED_CARDS : CountText.MARKED_CARDS);
    }

    public void result() {
        for (int i = 0; i < poll.result().matters().size(); i++) {
            MatterResult result = poll.result().matters().get(i);
            sheet.page.heading(sheet.words.inline(CountText.MATTER, i + 1).plus(": " + result.title()));
            matter(poll.terms().matters().get(i), result);
        }
        sheet.note(CountText.EXACT);
    }

    private void matter(Matter matter, MatterResult result) {
        sheet.note(CountText.MATTER_RULE, matter.kind(), matter.ruleInWords());
        Table.Builder table = Table.of(
                sheet.text(CountText.OPINION, 7),
                sheet.figure(CountText.POLL_VOTES, 5),
                sheet.figure(CountText.PERCENT, 3));
        row(table, Choice.FOR, result.votesFor(), result);
        row(table, Choice.AGAINST, result.against(), result);
        row(table, Choice.NO_OPINION, result.noOpinion(), result);
        row(table, CountText.INVALID, result.invalid(), result);
        if (matter.base() == Matter.Base.ATTENDING) {
            row(table, CountText.NOT_RETURNED, result.notReturned(), result);
        }
        sheet.page.table(table.total(
                sheet.words.inline(CountText.BASE),
                sheet.words.number(result.base()),
                sheet.share(result.base(), result.base())));
        if (matter.base() != Matter.Base.ATTENDING && result.notReturned() > 0) {
            sheet.note(CountText.OUTSIDE_BASE, result.notReturned());
        }
        if (!matter.excludedHolders().isEmpty()) {
            sheet.note(
                    CountText.EXCLUDED,
                    result.excluded(),
                    matter.excludedHolders().stream().map(poll::excluded).toList());
        }
        sheet.stress(CountText.VERDICT, outcome(result), Sheet.percent(result.percent()));
    }

    private void row(Table.Builder table, Phrase label, long shares, MatterResult result) {
        table.row(sheet.words.inline(label), sheet.words.number(shares), sheet.share(shares, result.base()));
    }

    static CountText outcome(MatterResult result) {
        return result.passed() ? CountText.PASSED : CountText.NOT_PASSED;
    }
}
