package vn.kiemphieu.registration.printing;

import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.rules.Convening;
import vn.kiemphieu.core.rules.Percent;
import vn.kiemphieu.core.rules.Quorum;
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

/** A1 to A4: the attendance and eligibility report (Biên bản kiểm tra tư cách cổ đông). */
final class AttendanceReport {
    private final Roll roll;
    private final Wording words;
    private final DocumentBuilder page;

    private AttendanceReport(Roll roll, Wording words) {
        this.roll = roll;
        this.words = words;
        page = Document.of(PageSize.A4, words);
    }

    static Document of(Roll roll, Wording words, boolean withAnnex) {
        AttendanceReport report = new AttendanceReport(roll, words);
        report.opening();
        report.register();
        report.attendance();
        report.quorum();
        if (withAnnex) {
            report.annex();
        }
        return report.page.build();
    }

    private void opening() {
        MeetingDetails details = roll.details();
        page.footer(ReportText.REPORT_FOOTER.in(words.language(), roll.time()))
                .letterhead(Text.of(details.company()), Text.EMPTY, words.inline(ReportText.DATED, details.date()))
                .title(words.text(ReportText.REPORT), Text.of(details.title()))
                .paragraph(words.stressed(ReportText.OPENING, details.place(), roll.time()));
    }

    private void register() {
        long listed = roll.register().shares();
        long voting = roll.turnout().totalShares();
        page.heading(Text.of("I. ").plus(words.inline(ReportText.REGISTER_SECTION)))
                .fact(
                        words.inline(ReportText.RECORD_DATE),
                        words.date(roll.details().recordDate()))
                .fact(
                        words.inline(ReportText.HOLDERS),
                        words.number(roll.register().holders()));
        if (listed != voting) {
            page.fact(words.inline(ReportText.LISTED_SHARES), words.number(listed))
                    .fact(words.inline(ReportText.NON_VOTING_SHARES), words.number(listed - voting));
        }
        page.fact(words.inline(ReportText.VOTING_SHARES), words.number(voting).bold());
        String mismatch = roll.register().acceptedMismatch();
        if (mismatch != null) {
            page.note(words.text(ReportText.ACCEPTED_MISMATCH, mismatch));
        }
    }

    private void attendance() {
        Turnout turnout = roll.turnout();
        Table.Builder table = Table.of(
                Column.text(words.text(ReportText.CAPACITY), 5),
                Column.number(words.text(ReportText.HOLDERS), 3),
                Column.number(words.text(BallotText.SHARES), 4),
                Column.number(words.text(ReportText.OF_VOTING_SHARES), 4));
        long holders = capacity(table, ReportText.IN_PERSON) + capacity(table, ReportText.BY_PROXY);
        table.total(
                words.inline(ReportText.TOTAL),
                words.number(turnout.holders()),
                words.number(turnout.shares()),
                words.percent(turnout.percent()));
        page.heading(Text.of("II. ").plus(words.inline(ReportText.ATTENDANCE_SECTION)))
                .fact(
                        words.inline(ReportText.ATTENDEES_PRESENT),
                        words.number(turnout.attendees()).bold());
        if (roll.remoteAttendees() > 0) {
            page.fact(words.inline(ReportText.REMOTE_AMONG_THEM), words.number(roll.remoteAttendees()));
        }
        page.table(table);
        if (holders > turnout.holders()) {
            page.note(words.text(ReportText.COUNTED_ONCE, holders - turnout.holders()));
        }
    }

    /** Adds the row of those present in one capacity, and returns its number of holders. */
    private long capacity(Table.Builder table, Phrase capacity) {
        List<Holding> holdings = roll.presentShares()
                .filter(share -> share.capacity().equals(capacity))
                .map(Roll.Share::holding)
                .toList();
        long holders = holdings.stream().map(Holding::holder).distinct().count();
        long shares = holdings.stream().mapToLong(Holding::shares).sum();
        table.row(
                words.inline(capacity),
                words.number(holders),
                words.number(shares),
                words.percent(Percent.of(shares, roll.turnout().totalShares())));
        return holders;
    }

    private void quorum() {
        MeetingDetails details = roll.details();
        Phrase source =
                details.quorum().equals(Quorum.byLaw(details.convening())) ? ReportText.BY_LAW : ReportText.BY_CHARTER;
        Phrase rule = details.quorum().percent().signum() == 0 ? ReportText.NO_QUORUM_RULE : ReportText.QUORUM_RULE;
        page.heading(Text.of("III. ").plus(words.inline(ReportText.QUORUM_SECTION)))
                .paragraph(words.text(
                        rule,
                        source,
                        Convening.of(details.convening()),
                        details.quorum().words()))
                .notice(words.text(roll.turnout().quorum() ? ReportText.QUORUM_MET : ReportText.QUORUM_NOT_MET)
                        .bold());
        roll.started().ifPresent(time -> page.paragraph(words.text(ReportText.STARTED, time)));
        page.paragraph(words.inline(ReportText.CLOSING))
                .signatures(Stream.of(ReportText.HEAD, ReportText.MEMBER, ReportText.MEMBER)
                        .map(office -> new Block.Signer(words.text(office), Text.EMPTY))
                        .toList());
    }

    private void annex() {
        Table.Builder table = Table.of(
                Column.centered(words.text(BallotText.CODE), 2),
                Column.text(words.text(BallotText.ATTENDEE), 6),
                Column.text(words.text(ReportText.HOLDER), 7),
                Column.number(words.text(BallotText.SHARES), 3));
        roll.presentShares()
                .forEach(share -> table.row(
                        Text.of(share.bearer().code()),
                        Text.of(share.bearer().name()),
                        (share.own()
                                        ? words.inline(ReportText.IN_PERSON)
                                        : Text.of(share.holding().name()))
                                .plus(" (" + share.holding().holder() + ")"),
                        words.number(share.holding().shares())));
        page.pageBreak()
                .title(words.inline(ReportText.ANNEX), words.text(ReportText.ANNEX_SUBTITLE))
                .table(table.total(
                        Cell.span(3, words.inline(ReportText.TOTAL)),
                        words.number(roll.turnout().shares())));
    }
}
