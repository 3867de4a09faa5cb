package vn.kiemphieu.registration.polls;

import vn.kiemphieu.core.event.ElectionEvent.PollChanged;
import vn.kiemphieu.core.event.ElectionEvent.PollCreated;
import vn.kiemphieu.core.event.ElectionEvent.PollRemoved;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.kit.journal.Turn;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.RegistrationState;
import vn.kiemphieu.registration.ballots.Issuing;

/** Decides the making, changing and opening of polls. */
final class Polls {
    private Polls() {}

    static void create(Turn<RegistrationState> turn, PollRequest request) {
        Poll poll = request.resolve(turn.state().meeting());
        if (turn.state().meeting().poll(poll.id()).isPresent()) {
            throw PollRefusal.POLL_EXISTS.refusal(poll.id()).at("id");
        }
        turn.record(new PollCreated(poll));
    }

    static void change(Turn<RegistrationState> turn, PollRequest request) {
        Meeting meeting = turn.state().meeting();
        Poll before = Find.poll(meeting, request.id());
        Poll poll = request.resolve(meeting);
        if (!poll.equals(before)) {
            requireUnopened(meeting, poll);
            turn.record(new PollChanged(poll));
        }
    }

    static void remove(Turn<RegistrationState> turn, String id, String reason) {
        requireUnopened(turn.state().meeting(), Find.poll(turn.state().meeting(), id));
        turn.record(new PollRemoved(id, reason));
    }

    /** Opening a poll that is open changes nothing. */
    static void open(Turn<RegistrationState> turn, String id) {
        Meeting meeting = turn.state().meeting();
        Poll poll = Find.poll(meeting, id);
        BoxId box = new BoxId.OfPoll(id);
        if (meeting.box(box).isPresent()) {
            if (meeting.box(box).filter(Box::isOpen).isEmpty()) {
                throw PollRefusal.POLL_OPENED.refusal();
            }
            return;
        }
        if (poll.isByRaisedCards()
                && meeting.attendance().attendees().stream().anyMatch(one -> one.remote() && one.isPresent())) {
            throw PollRefusal.REMOTE_ATTENDEES.refusal();
        }
        turn.record(new PollOpened(box, poll, meeting.details().counting().forPoll(poll)));
        Issuing.toAllPresent(turn, box);
    }

    private static void requireUnopened(Meeting meeting, Poll poll) {
        if (meeting.box(new BoxId.OfPoll(poll.id())).isPresent()) {
            throw PollRefusal.POLL_OPENED.refusal();
        }
    }
}
