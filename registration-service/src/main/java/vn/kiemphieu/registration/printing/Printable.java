package vn.kiemphieu.registration.printing;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.Unknown;
import vn.kiemphieu.registration.ballots.BallotView;
import vn.kiemphieu.registration.ballots.Spares;

/** Decides which papers may be printed. Only one that can still be cast is, so that none turns up in a box later. */
final class Printable {
    private Printable() {}

    static Box openBox(Box box) {
        if (box.isAnnulled()) {
            throw PrintRefusal.VOTING_ANNULLED.refusal(box.title());
        } else if (!box.isOpen()) {
            throw PrintRefusal.VOTING_CLOSED.refusal(box.title());
        } else if (box.isByRaisedCards()) {
            throw PrintRefusal.RAISED_CARDS.refusal(box.title());
        }
        return box;
    }

    /** A7: the ballot of someone who left may be in the box, and their card opens nothing. */
    static Attendee present(Meeting meeting, String code) {
        Attendee attendee = Find.attendee(meeting, code);
        if (!attendee.isPresent()) {
            throw PrintRefusal.NOT_PRESENT.refusal(attendee.code());
        }
        return attendee;
    }

    /** The paper with this serial, which must be the owner's where one is named. */
    static Printout withSerial(Meeting meeting, String typed, @Nullable Attendee owner) {
        String serial = Serial.normalise(typed);
        Box box = openBox(meeting.boxOf(serial).orElseThrow(() -> Unknown.UNKNOWN_BALLOT.refusal(typed)));
        Ballot ballot =
                box.live(serial).orElseThrow(() -> PrintRefusal.BALLOT_REPLACED.refusal(Serial.grouped(serial)));
        if (owner != null && !owner.code().equals(ballot.attendee())) {
            throw PrintRefusal.NOT_THEIR_BALLOT
                    .refusal(Serial.grouped(serial), ballot.attendee())
                    .at("serial");
        }
        Attendee attendee = present(meeting, ballot.attendee());
        return needsPaper(meeting, box, ballot)
                ? paper(meeting, box, ballot)
                : SparePaper.of(meeting, attendee, attendee.spares().indexOf(serial) + 1);
    }

    static List<Printout> ballotsOf(Meeting meeting, Attendee attendee) {
        return meeting.openBoxes().stream()
                .flatMap(box -> box.liveBallotsOf(attendee.code()).stream()
                        .filter(ballot -> needsPaper(meeting, box, ballot))
                        .map(ballot -> paper(meeting, box, ballot)))
                .toList();
    }

    /** Those not used yet, and any that is a ballot in an open round: a late arrival has no other paper for it (A5). */
    static List<Printout> sparesOf(Meeting meeting, Attendee attendee) {
        List<Integer> free = Spares.free(meeting);
        List<String> serials = attendee.spares();
        return IntStream.rangeClosed(1, serials.size())
                .filter(number -> free.contains(number)
                        || meeting.openBoxes().stream()
                                .anyMatch(
                                        box -> box.live(serials.get(number - 1)).isPresent()))
                .<Printout>mapToObj(number -> SparePaper.of(meeting, attendee, number))
                .toList();
    }

    static boolean needsPaper(Meeting meeting, Box box, Ballot ballot) {
        return BallotView.of(meeting, box, ballot).form() == BallotView.Form.PRINTED;
    }

    static Printout paper(Meeting meeting, Box box, Ballot ballot) {
        Issue issue =
                new Issue(ballot, Find.attendee(meeting, ballot.attendee()).name());
        return box.id() instanceof BoxId.OfRound
                ? new BallotPaper(Contest.of(meeting, box), issue)
                : new VotingCard(meeting.details(), box.poll().orElseThrow(), issue);
    }
}
