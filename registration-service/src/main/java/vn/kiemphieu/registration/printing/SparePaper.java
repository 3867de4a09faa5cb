package vn.kiemphieu.registration.printing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.kiemphieu.core.judging.Instructions;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;
import vn.kiemphieu.registration.ballots.Spares;

/** A spare ballot (phiếu bầu dự phòng), printed before its round is known. */
record SparePaper(MeetingDetails details, Bearer bearer, int number, String serial, boolean ticks) implements Printout {
    /** It may serve any election, so it has boxes to tick only if all of them allow a tick. */
    static SparePaper of(Meeting meeting, Attendee attendee, int number) {
        List<Election> elections = meeting.elections();
        return new SparePaper(
                meeting.details(),
                Bearer.of(attendee),
                number,
                attendee.spares().get(number - 1),
                !elections.isEmpty()
                        && elections.stream()
                                .allMatch(election -> election.rules().evenSplit()));
    }

    @Override
    public Document in(Wording words) {
        Form form = new Form(words, details, words.text(BallotText.SPARE, number), words.text(BallotText.KEEP_SPARE));
        form.identify(
                serial,
                bearer.code(),
                bearer.name(),
                facts -> facts.fact(
                        words.inline(BallotText.SHARES),
                        words.number(bearer.shares()).bold()));
        List<Text> lines = IntStream.rangeClosed(1, Spares.LINES)
                .mapToObj(line -> words.inline(BallotText.CANDIDATE_ON_LINE, line))
                .toList();
        form.page.table(form.lines(lines, 1, ticks, false));
        return form.close(Stream.concat(
                        Stream.of(BallotText.SEE_LINE_UP.with(), BallotText.SPARE_VOTES.with()),
                        Instructions.avoiding(List.of(Defect.UNSIGNED, Defect.NO_FULL_NAME)).stream())
                .toList());
    }
}
