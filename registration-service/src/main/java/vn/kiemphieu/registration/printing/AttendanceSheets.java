package vn.kiemphieu.registration.printing;

import java.io.IOException;
import java.util.List;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.kit.download.Download;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;
import vn.kiemphieu.papers.sheets.SheetColumn;
import vn.kiemphieu.papers.sheets.Spreadsheet;

/** The attendance as a workbook: everyone who checked in, and then whose shares are present. */
record AttendanceSheets(Roll roll, Wording words) implements Download.Sheets {
    @Override
    public void write(Spreadsheet book) throws IOException {
        Text total = words.inline(ReportText.TOTAL);
        book.sheet(BallotText.ATTENDEE.in(words.language()), attendees(), roll.people().stream(), total);
        book.sheet(ReportText.HOLDER.in(words.language()), holders(), roll.presentShares(), total);
    }

    private List<SheetColumn<Roll.Person>> attendees() {
        return List.of(
                SheetColumn.text(
                        words.text(BallotText.CODE),
                        14,
                        person -> person.bearer().code()),
                SheetColumn.text(
                        words.text(BallotText.ATTENDEE),
                        36,
                        person -> person.bearer().name()),
                SheetColumn.text(
                        words.text(ReportText.STATUS),
                        22,
                        person -> words.inline(status(person)).plain()),
                SheetColumn.text(
                        words.text(ReportText.CHECKED_IN),
                        24,
                        person -> words.time(person.checkedIn().time()).plain()),
                SheetColumn.text(
                        words.text(ReportText.DESK),
                        18,
                        person -> person.checkedIn().account()),
                SheetColumn.number(
                        words.text(CardText.OWN_SHARES),
                        person -> person.bearer().ownShares()),
                SheetColumn.number(
                        words.text(CardText.PROXY_SHARES),
                        person -> person.bearer().proxyShares()),
                SheetColumn.summed(
                        words.text(ReportText.SHARES_PRESENT),
                        person -> person.present() ? person.bearer().shares() : 0));
    }

    private List<SheetColumn<Roll.Share>> holders() {
        return List.of(
                SheetColumn.text(
                        words.text(ReportText.HOLDER_CODE),
                        16,
                        share -> share.holding().holder()),
                SheetColumn.text(
                        words.text(ReportText.HOLDER),
                        36,
                        share -> share.holding().name()),
                SheetColumn.text(
                        words.text(ReportText.CAPACITY),
                        22,
                        share -> words.inline(share.capacity()).plain()),
                SheetColumn.text(
                        words.text(BallotText.CODE), 14, share -> share.bearer().code()),
                SheetColumn.text(
                        words.text(BallotText.ATTENDEE),
                        36,
                        share -> share.bearer().name()),
                SheetColumn.summed(
                        words.text(ReportText.SHARES_PRESENT),
                        share -> share.holding().shares()));
    }

    private static Phrase status(Roll.Person person) {
        if (!person.present()) {
            return ReportText.LEFT;
        }
        return person.remote() ? ReportText.REMOTE : ReportText.PRESENT;
    }
}
