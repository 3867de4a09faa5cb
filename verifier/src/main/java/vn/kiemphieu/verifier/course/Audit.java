package vn.kiemphieu.verifier.course;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.AboutBox;
import vn.kiemphieu.core.event.AttendanceEvent;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.ElectionEvent;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent;
import vn.kiemphieu.core.event.MeetingEvent.CommitteeAppointed;
import vn.kiemphieu.core.event.MeetingEvent.MeetingChanged;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.MeetingEvent.MeetingEnded;
import vn.kiemphieu.core.event.MeetingEvent.MeetingStarted;
import vn.kiemphieu.core.event.MinutesEvent;
import vn.kiemphieu.core.event.NominationEvent;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent;
import vn.kiemphieu.core.event.RegistrationEvent;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.LogClosed;
import vn.kiemphieu.core.event.VotingEvent;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.event.VotingEvent.RecountOrdered;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.event.VotingEvent.VotingAnnulled;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.verifier.boxes.AuditedBox;
import vn.kiemphieu.verifier.boxes.Boxes;
import vn.kiemphieu.verifier.boxes.Recount;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;
import vn.kiemphieu.verifier.report.Summary;
import vn.kiemphieu.verifier.shares.Hall;
import vn.kiemphieu.verifier.shares.Holders;

/**
 * Replays a meeting's raw events. It shares the rules with the services, and none of their deciders or folds, so a
 * fault in those shows here.
 */
public final class Audit {
    private final Holders holders = new Holders();
    private final Hall hall = new Hall(holders);
    private final Boxes boxes = new Boxes();
    private final Agenda agenda = new Agenda(holders, hall, boxes);
    private final MinutesAudit minutes = new MinutesAudit(boxes, hall);
    private @Nullable MeetingDetails details;
    private @Nullable Turnout atStart;

    public void accept(long line, Recorded recorded) {
        Event event = recorded.event();
        if (event instanceof BallotEvent e && event instanceof AboutBox about) {
            boxes.find(about.box()).accept(e, line, recorded);
        } else if (event instanceof RegistrationEvent e) {
            minutes.noteRegistration(recorded.hash());
            registration(e, recorded.hash());
        } else if (event instanceof MinutesEvent e) {
            minutes.accept(e, recorded.hash());
        } else if (event instanceof TallyEvent.Counted e) {
            boxes.find(e.box()).publish(e, recorded);
        } else if (event instanceof LogClosed) {
            // Announcements are in another stream than the meeting's end, so only here are they all sure to be in.
            requireOfEveryResult(Recount::isAnnounced);
        }
    }

    private void registration(RegistrationEvent event, String hash) {
        if (event instanceof MeetingEvent e) {
            course(e);
        } else if (event instanceof RegisterEvent e) {
            holders.accept(e);
        } else if (event instanceof AttendanceEvent e) {
            hall.accept(e);
        } else if (event instanceof ElectionEvent e) {
            agenda.accept(e);
        } else if (event instanceof VotingEvent e) {
            voting(e, hash);
        } else if (event instanceof NominationEvent e) {
            agenda.election(e.election());
            if (e instanceof NominationEvent.TopUpApproved approved) {
                boxes.requireStillPassed(approved.matter());
            }
        }
    }

    private void course(MeetingEvent event) {
        if (event instanceof MeetingCreated e) {
            details = e.details();
        } else if (event instanceof MeetingChanged e) {
            if (atStart != null) {
                Fields.same("details.quorum", e.details().quorum(), details().quorum());
            }
            details = e.details();
        } else if (event instanceof CommitteeAppointed e) {
            boxes.requireStillPassed(e.matter());
        } else if (event instanceof MeetingStarted e) {
            Fault.EVENT_REPEATED.unless(atStart == null);
            atStart = turnout();
            Fault.NO_QUORUM.unless(
                    atStart.quorum(),
                    atStart.shares(),
                    atStart.totalShares(),
                    details().quorum().words());
            Fields.same("attendance", e.attendance(), atStart);
        } else if (event instanceof MeetingEnded e) {
            end(e);
        }
    }

    private void voting(VotingEvent event, String hash) {
        if (event instanceof RoundOpened e) {
            agenda.open(e, details().counting());
        } else if (event instanceof PollOpened e) {
            agenda.open(e, details().counting());
        } else {
            if (event instanceof VotingClosed e) {
                Fault.NOT_STARTED.unless(atStart != null);
                Fields.same("attendance", e.attendance(), turnout());
            } else if (event instanceof VotingAnnulled || event instanceof RecountOrdered) {
                agenda.requireLatest(event.box());
            }
            boxes.find(event.box()).accept(event, hash);
        }
    }

    private void end(MeetingEnded ended) {
        Fields.same("attendance", ended.attendance(), turnout());
        requireOfEveryResult(Recount::isPublished);
        agenda.requireNothingPending();
        // An annulled box may have been counted without registration having heard of it.
        List<String> due = boxes.all().stream()
                .flatMap(box -> box.recounts().stream()
                        .filter(result -> !box.isAnnulled()
                                || (result.isPublished() && ended.results().contains(result.fingerprint()))))
                .map(Recount::fingerprint)
                .toList();
        Fields.same("results", ended.results(), due);
    }

    private void requireOfEveryResult(Predicate<Recount> done) {
        for (AuditedBox box : boxes.all()) {
            Fault.UNFINISHED.unless(
                    box.isAnnulled() || box.standing().filter(done).isPresent(),
                    box.id().path());
        }
    }

    private MeetingDetails details() {
        return requireNonNull(details, "the first event creates the meeting");
    }

    private Turnout turnout() {
        return hall.turnout(details().quorum());
    }

    public Summary summary(String meeting, String keyHash, Instant exported, @Nullable String closed) {
        return new Summary(
                meeting,
                details(),
                keyHash,
                exported,
                closed,
                holders.count(),
                atStart,
                turnout(),
                boxes.all().stream().map(AuditedBox::summary).toList());
    }
}
