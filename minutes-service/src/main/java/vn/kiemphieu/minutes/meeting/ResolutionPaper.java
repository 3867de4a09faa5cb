package vn.kiemphieu.minutes.meeting;

import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.minutes.count.ComplaintsSection;
import vn.kiemphieu.minutes.count.Sheet;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;

/** A draft of the meeting's resolution (Nghị quyết): an article for each matter and for each election. */
final class ResolutionPaper {
    private final Sheet sheet;
    private final Proceedings meeting;
    private final Parts parts;
    private int articles;

    ResolutionPaper(Sheet sheet, Proceedings meeting) {
        this.sheet = sheet;
        this.meeting = meeting;
        parts = new Parts(sheet, meeting);
    }

    Document write() {
        MeetingDetails details = meeting.details();
        parts.heading(MeetingText.RESOLUTION, Parts.RESOLUTION);
        Stream.of(
                        MeetingText.UNDER_LAW.with(),
                        MeetingText.UNDER_CHARTER.with(details.company()),
                        MeetingText.UNDER_MINUTES.with(
                                meeting.reference(Parts.MINUTES), details.title(), details.date(), details.place()))
                .forEach(ground -> sheet.page.paragraph(sheet.words.text(ground).italic()));
        parts.attendance();
        sheet.page.centered(sheet.words.text(MeetingText.RESOLVES).bold());
        meeting.items().forEach(this::item);
        if (!meeting.complaints().isEmpty()) {
            article(MeetingText.NOTES_COMPLAINTS);
            ComplaintsSection.write(sheet, meeting.complaints(), List.of());
        }
        article(MeetingText.EFFECT);
        sheet.say(MeetingText.EFFECT_TEXT);
        return sheet.page
                .signatures(List.of(new Block.Signer(sheet.words.text(MeetingText.FOR_THE_MEETING), Text.EMPTY)))
                .build();
    }

    private void item(List<Proceedings.Vote> item) {
        Proceedings.Vote first = item.get(0);
        if (first.box() instanceof BoxId.OfRound) {
            article(MeetingText.NOTES_ELECTION.with(first.title()));
            parts.election(item, /* inFull= */ false);
            return;
        }
        if (first.minutes() == null) {
            article(first.title());
        }
        parts.result(
                first,
                minutes -> minutes.result().poll().orElseThrow().matters().forEach(this::matter));
    }

    private void matter(MatterResult matter) {
        article((matter.passed() ? MeetingText.PASSES : MeetingText.NOTES_NOT_PASSED).with(matter.title()));
        sheet.stress(
                MeetingText.FIGURES,
                matter.votesFor(),
                Sheet.percent(matter.percent()),
                matter.base(),
                matter.against(),
                matter.noOpinion(),
                matter.invalid());
    }

    private void article(Object title) {
        sheet.page.heading(sheet.words.text(MeetingText.ARTICLE, ++articles, title));
    }
}
