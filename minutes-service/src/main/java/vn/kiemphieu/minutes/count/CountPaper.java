package vn.kiemphieu.minutes.count;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.CommitteeMember;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.minutes.drafts.Minutes;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** M1: the minutes of the count (Biên bản kiểm phiếu), from the heading to the annex. */
public final class CountPaper {
    private static final String VERIFY = "kiemphieu verify FILE --fingerprint F";
    private static final List<CommitteeMember> UNNAMED =
            List.of(new CommitteeMember("", true), new CommitteeMember("", false));

    private final Minutes minutes;
    private final Sheet sheet;
    private final Wording words;

    private CountPaper(Minutes minutes, Wording words) {
        this.minutes = minutes;
        this.words = words;
        sheet = new Sheet(words);
    }

    public static Document of(Minutes minutes, Wording words, boolean withAnnex) {
        return new CountPaper(minutes, words).write(withAnnex);
    }

    private Document write(boolean withAnnex) {
        heading();
        timeAndPlace();
        sheet.section(CountText.COMMITTEE);
        committee(sheet, minutes.remarks().committee());
        sheet.section(CountText.SUBJECT);
        if (minutes.subject() instanceof Subject.OfRound round) {
            RoundSections sections = new RoundSections(sheet, round);
            sections.subject();
            turnout();
            sheet.section(CountText.RESULT);
            sections.result();
            sheet.section(CountText.CONCLUSION);
            new Conclusion(sheet, round).write(minutes.remarks().decisions());
        } else if (minutes.subject() instanceof Subject.OfPoll poll) {
            PollSections sections = new PollSections(sheet, poll);
            sections.subject();
            turnout();
            sheet.section(CountText.RESULT);
            sections.result();
        }
        ProcedureSection.write(sheet, minutes);
        sheet.section(CountText.COMPLAINTS);
        ComplaintsSection.write(
                sheet, minutes.remarks().complaints(), minutes.remarks().recountOrders());
        closing();
        if (withAnnex) {
            Annex.write(
                    sheet,
                    CountText.ANNEX_SUBTITLE,
                    CountText.ANNEX_NOTE.with(minutes.reference(), minutes.version()),
                    minutes.annex());
        }
        return sheet.page.build();
    }

    private void heading() {
        Text subtitle = Text.of(minutes.subject().title());
        if (minutes.subject() instanceof Subject.OfRound round) {
            subtitle = subtitle.plus("\n")
                    .plus(words.inline(
                            CountText.ROUND_SUBTITLE,
                            round.number(),
                            round.terms().purpose()));
        }
        sheet.letterhead(minutes.details(), minutes.reference());
        sheet.page
                .footer(CountText.FOOTER.in(
                        words.language(),
                        minutes.reference(),
                        minutes.version(),
                        minutes.draft().result()))
                .title(words.text(CountText.TITLE), subtitle);
        Notices.write(sheet, minutes);
        sheet.say(
                CountText.OPENING, minutes.details().title(), minutes.details().company());
    }

    private void timeAndPlace() {
        sheet.section(CountText.TIME_AND_PLACE);
        sheet.fact(CountText.MEETING_DATE, words.date(minutes.details().date()));
        sheet.fact(CountText.PLACE, Text.of(minutes.details().place()));
        sheet.fact(CountText.RECORD_DATE, words.date(minutes.details().recordDate()));
        sheet.fact(CountText.VOTING_OPENED, words.time(minutes.opened()));
        sheet.fact(CountText.VOTING_CLOSED, words.time(minutes.closed()));
        sheet.fact(CountText.BOX_SEALED, words.time(minutes.result().time()));
    }

    /** The head first, and blank lines where no committee is on record. */
    public static void committee(Sheet sheet, List<CommitteeMember> committee) {
        for (CommitteeMember member : headFirst(committee)) {
            if (committee.isEmpty()) {
                sheet.blank(office(member));
            } else {
                sheet.fact(office(member), Text.of(member.name()));
            }
        }
    }

    private void turnout() {
        Turnout present = minutes.attendance();
        List<Holding> holdings = minutes.annex().stream()
                .flatMap(participant -> participant.holdings().stream())
                .toList();
        sheet.section(CountText.ATTENDANCE);
        sheet.stress(
                CountText.PRESENT,
                present.attendees(),
                present.holders(),
                present.shares(),
                Sheet.percent(present.percent()),
                present.totalShares());
        sheet.stress(
                CountText.ISSUED_TO,
                minutes.annex().size(),
                holdings.stream().map(Holding::holder).distinct().count(),
                holdings.stream().mapToLong(Holding::shares).sum());
        sheet.section(CountText.BALLOTS);
        BallotsSection.write(sheet, minutes);
    }

    private void closing() {
        String fingerprint = minutes.draft().result();
        sheet.section(CountText.FINGERPRINT);
        sheet.page.together(all -> all.notice(Text.of(fingerprint).bold())
                .sideBySide(
                        76,
                        left -> left.note(words.text(CountText.HOW_TO_CHECK))
                                .centered(Text.of(VERIFY).bold()),
                        right -> right.qrCode(fingerprint, Text.EMPTY)));
        sheet.say(CountText.CLOSING, minutes.drafted());
        Stream<Block.Signer> members = headFirst(minutes.remarks().committee()).stream()
                .map(member -> new Block.Signer(words.text(office(member)), Text.of(member.name())));
        sheet.page.signatures(Stream.concat(
                        members, Stream.of(new Block.Signer(words.text(CountText.CHAIR), Text.EMPTY)))
                .toList());
    }

    private static List<CommitteeMember> headFirst(List<CommitteeMember> committee) {
        return committee.isEmpty()
                ? UNNAMED
                : committee.stream()
                        .sorted(Comparator.comparing(member -> !member.head()))
                        .toList();
    }

    private static CountText office(CommitteeMember member) {
        return member.head() ? CountText.HEAD : CountText.MEMBER;
    }
}
