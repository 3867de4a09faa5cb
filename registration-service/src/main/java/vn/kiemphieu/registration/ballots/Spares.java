package vn.kiemphieu.registration.ballots;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Meeting;

/** Spare ballots: papers with numbered lines, handed out at check-in, so that a re-vote need not wait for printing. */
public final class Spares {
    /** The lines printed on a spare, and so the most candidates that one can serve. */
    public static final int LINES = 12;

    private Spares() {}

    /** The serials for one attendee's spares. */
    public static List<String> draw(Meeting meeting) {
        return Stream.generate(Serials::fresh)
                .limit(meeting.details().spareBallots())
                .toList();
    }

    /** A spare serves once, even if its round is annulled. */
    public static List<Integer> used(Meeting meeting) {
        return meeting.boxes().stream()
                .flatMap(box -> box.round().map(RoundOpened::spare).stream())
                .toList();
    }

    public static List<Integer> free(Meeting meeting) {
        List<Integer> used = used(meeting);
        return IntStream.rangeClosed(1, meeting.details().spareBallots())
                .boxed()
                .filter(spare -> !used.contains(spare))
                .toList();
    }

    /** The serial of the attendee's spare for this box, unless they have none or it has been a ballot already. */
    static Optional<String> unusedOf(Attendee attendee, Box box) {
        return box.round()
                .map(RoundOpened::spare)
                .filter(spare -> spare <= attendee.spares().size())
                .map(spare -> attendee.spares().get(spare - 1))
                .filter(serial -> !box.everIssued(serial));
    }
}
