package vn.kiemphieu.minutes.meeting;

import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.MinutesEvent.Step;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.minutes.count.Annex;
import vn.kiemphieu.minutes.count.BallotsSection;
import vn.kiemphieu.minutes.count.ComplaintsSection;
import vn.kiemphieu.minutes.count.CountPaper;
import vn.kiemphieu.minutes.count.CountText;
import vn.kiemphieu.minutes.count.PollSections;
import vn.kiemphieu.minutes.count.ProcedureSection;
import vn.kiemphieu.minutes.count.Sheet;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;

/** A draft of the meeting's minutes (Biên bản họp), with what article 150 of the Law on Enterprises asks of them. */
record MinutesPaper(Sheet sheet, Proceedings meeting) {
    private static final int DISCUSSION_LINES = 6;

    Document write(boolean withAnnex) {
        Parts parts = new Parts(sheet, meeting);
        parts.heading(MeetingText.MINUTES, Parts.MINUTES);
        company();
        sheet.section(CountText.ATTENDANCE);
        parts.attendance();
        sheet.section(MeetingText.OFFICERS);
        sheet.blank(CountText.CHAIR);
        sheet.blank(MeetingText.SECRETARY);
        sheet.page.paragraph(sheet.words.inline(CountText.COMMITTEE).plus(":"));
        CountPaper.committee(sheet, meeting.committee());
        agenda();
        sheet.section(MeetingText.DISCUSSION);
        sheet.page.blanks(Text.EMPTY, DISCUSSION_LINES);
        votes(parts);
        adopted();
        sheet.section(CountText.COMPLAINTS);
        ComplaintsSection.write(sheet, meeting.complaints(), List.of());
        sheet.say(MeetingText.MINUTES_CLOSING);
        sheet.page.signatures(List.of(
                new Block.Signer(sheet.words.text(MeetingText.SECRETARY), Text.EMPTY),
                new Block.Signer(sheet.words.text(CountText.CHAIR), Text.EMPTY)));
        if (withAnnex) {
            Annex.write(
                    sheet,
                    MeetingText.ATTENDEES,
                    MeetingText.ATTENDEES_NOTE.with(meeting.reference(Parts.MINUTES)),
                    meeting.attendees());
        }
        return sheet.page.build();
    }

    private void company() {
        sheet.section(MeetingText.COMPANY);
        sheet.fact(MeetingText.COMPANY_NAME, Text.of(meeting.details().company()));
        sheet.fact(CountText.MEETING_DATE, sheet.words.date(meeting.details().date()));
        sheet.fact(CountText.PLACE, Text.of(meeting.details().place()));
        sheet.fact(CountText.RECORD_DATE, sheet.words.date(meeting.details().recordDate()));
        sheet.blank(MeetingText.HEAD_OFFICE);
        sheet.blank(MeetingText.COMPANY_CODE);
    }

    private void agenda() {
        sheet.section(MeetingText.AGENDA);
        sheet.page.bullets(Stream.concat(
                        meeting.items().stream().map(item -> Text.of(item.get(0).title())),
                        meeting.notHeld().stream().map(title -> sheet.words.text(MeetingText.NOT_HELD, title)))
                .toList());
        if (meeting.votes().stream().anyMatch(vote -> vote.box() instanceof BoxId.OfRound)) {
            ProcedureSection.step(sheet, Step.REGULATION_ADOPTED, meeting.regulation());
        }
    }

    private void votes(Parts parts) {
        sheet.section(MeetingText.VOTES);
        if (meeting.votes().isEmpty()) {
            sheet.say(MeetingText.NO_VOTES);
        }
        int number = 0;
        for (List<Proceedings.Vote> item : meeting.items()) {
            Proceedings.Vote first = item.get(0);
            sheet.page.heading(Text.of(++number + ". " + first.title()));
            if (first.box() instanceof BoxId.OfRound) {
                parts.election(item, /* inFull= */ true);
            } else {
                parts.result(first, minutes -> {
                    PollSections poll = new PollSections(sheet, (Subject.OfPoll) minutes.subject());
                    poll.subject();
                    BallotsSection.account(sheet, minutes);
                    poll.result();
                });
            }
        }
    }

    private void adopted() {
        List<Text> passed = meeting.counts().stream()
                .flatMap(minutes -> minutes.result().poll().stream())
                .flatMap(result -> result.matters().stream())
                .filter(MatterResult::passed)
                .map(matter ->
                        sheet.words.text(MeetingText.ADOPTED_MATTER, matter.title(), Sheet.percent(matter.percent())))
                .toList();
        sheet.section(MeetingText.ADOPTED);
        if (passed.isEmpty()) {
            sheet.say(MeetingText.NONE_ADOPTED);
        }
        sheet.page.bullets(passed);
    }
}
