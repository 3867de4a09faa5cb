package vn.kiemphieu.registration.checkin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.registration.ballots.BallotView;
import vn.kiemphieu.registration.ballots.Entitlement;

/**
 * An attendee as the API shows them.
 *
 * @param card 1 for the card given at check-in, and one more for each later one
 * @param ballots their live ballots, of closed rounds too
 * @param locked A7: their shares that get no ballot in an open box, because another's ballot for them may be in it
 */
public record AttendeeView(
        String code,
        String name,
        @Nullable String holder,
        Attendee.Status status,
        boolean remote,
        long shares,
        List<Holding> holdings,
        Stamp checkedIn,
        int card,
        List<BallotView> ballots,
        List<Locked> locked,
        List<String> spares) {

    public record Locked(BoxId box, String title, long shares) {}

    public static AttendeeView of(Meeting meeting, Attendee attendee) {
        return new AttendeeView(
                attendee.code(),
                attendee.name(),
                attendee.holder(),
                attendee.status(),
                attendee.remote(),
                attendee.shares(),
                attendee.holdings(),
                attendee.checkedIn(),
                attendee.card(),
                meeting.boxes().stream()
                        .filter(box -> !box.isAnnulled())
                        .flatMap(box -> box.liveBallotsOf(attendee.code()).stream()
                                .map(ballot -> BallotView.of(meeting, box, ballot)))
                        .toList(),
                meeting.openBoxes().stream()
                        .map(box -> new Locked(box.id(), box.title(), Entitlement.locked(box, attendee)))
                        .filter(locked -> locked.shares() > 0)
                        .toList(),
                attendee.spares());
    }
}
