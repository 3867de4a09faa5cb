package vn.kiemphieu.tally.order;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.AboutBox;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.BallotEvent.BoxReopened;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.BallotEvent.CountingEnded;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.ElectionEvent.SeatsLeftVacant;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent.CommitteeAppointed;
import vn.kiemphieu.core.event.MeetingEvent.MeetingEnded;
import vn.kiemphieu.core.event.MinutesEvent.ComplaintFiled;
import vn.kiemphieu.core.event.MinutesEvent.MinutesClosed;
import vn.kiemphieu.core.event.MinutesEvent.MinutesDrafted;
import vn.kiemphieu.core.event.MinutesEvent.ProcedureRecorded;
import vn.kiemphieu.core.event.MinutesEvent.ResultAnnounced;
import vn.kiemphieu.core.event.MinutesEvent.Step;
import vn.kiemphieu.core.event.NominationEvent.TopUpApproved;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegistrationEvent;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent.Counted;
import vn.kiemphieu.core.event.TallyEvent.LogClosed;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.event.VotingEvent.BallotsReplaced;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.event.VotingEvent.RecountOrdered;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MatterRef;

/** What an event rests on in another stream: an event by its hash, a box by its path, or a ballot by its serial. */
final class References {
    private References() {}

    /** The names by which other events may refer to this one. */
    static List<String> offered(Recorded recorded) {
        Event event = recorded.event();
        if (event instanceof BallotsIssued e) {
            return e.ballots().stream().map(Ballot::serial).toList();
        } else if (event instanceof BallotsReplaced e) {
            return e.issued().stream().map(Ballot::serial).toList();
        } else if (event instanceof RoundOpened || event instanceof PollOpened) {
            return List.of(((AboutBox) event).box().path());
        }
        boolean cited = event instanceof VotingClosed
                || event instanceof BoxSealed
                || event instanceof Counted
                || event instanceof RecountOrdered
                || event instanceof MeetingEnded
                || event instanceof CountingEnded
                || event instanceof MinutesClosed;
        return cited ? List.of(recorded.hash()) : List.of();
    }

    static List<String> of(Event event) {
        if (event instanceof RegistrationEvent) {
            return ofRegistration(event);
        } else if (event instanceof BallotEvent) {
            return ofBallot(event);
        } else if (event instanceof Counted e) {
            return present(e.close(), e.seal(), e.replaces());
        } else if (event instanceof LogClosed e) {
            return e.heads().stream().map(StreamHead::hash).toList();
        }
        return ofMinutes(event);
    }

    private static List<String> ofRegistration(Event event) {
        if (event instanceof RoundOpened e) {
            return present(e.basedOn(), result(e.matter()));
        } else if (event instanceof SeatsLeftVacant e) {
            return present(e.basedOn(), result(e.matter()));
        } else if (event instanceof CommitteeAppointed e) {
            return present(result(e.matter()));
        } else if (event instanceof TopUpApproved e) {
            return present(result(e.matter()));
        } else if (event instanceof RecountOrdered e) {
            return List.of(e.result());
        }
        return event instanceof MeetingEnded e ? e.results() : List.of();
    }

    private static List<String> ofBallot(Event event) {
        if (event instanceof PhoneVoteCast e) {
            return List.of(e.serial());
        } else if (event instanceof VotingCutOff e) {
            return List.of(e.close());
        } else if (event instanceof BoxSealed e) {
            return List.of(e.close());
        } else if (event instanceof BoxReopened e) {
            return List.of(e.order());
        }
        return event instanceof CountingEnded e ? List.of(e.end()) : List.of();
    }

    private static List<String> ofMinutes(Event event) {
        if (event instanceof ResultAnnounced e) {
            return List.of(e.result());
        } else if (event instanceof MinutesDrafted e) {
            return List.of(e.result());
        } else if (event instanceof ComplaintFiled e) {
            return present(path(e.box()));
        } else if (event instanceof ProcedureRecorded e) {
            // A box is inspected before it opens, and may never open.
            return present(e.step() == Step.BOX_INSPECTED ? null : path(e.box()), result(e.matter()));
        }
        return event instanceof MinutesClosed e ? List.of(e.end()) : List.of();
    }

    private static @Nullable String result(@Nullable MatterRef matter) {
        return matter == null ? null : matter.result();
    }

    private static @Nullable String path(@Nullable BoxId box) {
        return box == null ? null : box.path();
    }

    private static List<String> present(@Nullable String... names) {
        return Arrays.stream(names).filter(Objects::nonNull).toList();
    }
}
