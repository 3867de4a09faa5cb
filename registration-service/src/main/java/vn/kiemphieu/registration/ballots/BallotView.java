package vn.kiemphieu.registration.ballots;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.registration.Find;

/** A ballot as the API shows it: with {@code election} and {@code round}, or with {@code poll}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BallotView(
        String serial,
        BoxId box,
        @Nullable String election,
        @Nullable Integer round,
        @Nullable String poll,
        String title,
        String attendee,
        long shares,
        long votes,
        State state,
        Form form) {

    /** {@code open} and {@code closed} are live ballots; the others never count. */
    public enum State {
        OPEN,
        CLOSED,
        REPLACED,
        ANNULLED
    }

    /** Only a {@code printed} ballot needs a paper of its own. */
    public enum Form {
        PRINTED,
        SPARE,
        RAISED_CARD
    }

    public static BallotView of(Meeting meeting, Box box, Ballot ballot) {
        BoxId.OfRound round = box.id() instanceof BoxId.OfRound id ? id : null;
        return new BallotView(
                ballot.serial(),
                box.id(),
                round == null ? null : round.election(),
                round == null ? null : round.number(),
                box.poll().map(Poll::id).orElse(null),
                box.title(),
                ballot.attendee(),
                ballot.shares(),
                ballot.votes(),
                stateOf(box, ballot),
                formOf(meeting, box, ballot));
    }

    private static State stateOf(Box box, Ballot ballot) {
        if (box.isAnnulled()) {
            return State.ANNULLED;
        } else if (box.live(ballot.serial()).isEmpty()) {
            return State.REPLACED;
        }
        return box.isOpen() ? State.OPEN : State.CLOSED;
    }

    private static Form formOf(Meeting meeting, Box box, Ballot ballot) {
        if (box.isByRaisedCards()) {
            return Form.RAISED_CARD;
        }
        return Find.attendee(meeting, ballot.attendee()).spares().contains(ballot.serial()) ? Form.SPARE : Form.PRINTED;
    }
}
