package vn.kiemphieu.core.meeting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.count.NextTerms;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.event.AttendanceEvent;
import vn.kiemphieu.core.event.ElectionEvent;
import vn.kiemphieu.core.event.ElectionEvent.ElectionChanged;
import vn.kiemphieu.core.event.ElectionEvent.ElectionCreated;
import vn.kiemphieu.core.event.ElectionEvent.ElectionRemoved;
import vn.kiemphieu.core.event.ElectionEvent.PollChanged;
import vn.kiemphieu.core.event.ElectionEvent.PollCreated;
import vn.kiemphieu.core.event.ElectionEvent.PollRemoved;
import vn.kiemphieu.core.event.ElectionEvent.SeatsLeftVacant;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent;
import vn.kiemphieu.core.event.MeetingEvent.CommitteeAppointed;
import vn.kiemphieu.core.event.MeetingEvent.MeetingChanged;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.MeetingEvent.MeetingEnded;
import vn.kiemphieu.core.event.MeetingEvent.MeetingStarted;
import vn.kiemphieu.core.event.NominationEvent;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent;
import vn.kiemphieu.core.event.RegisterEvent.HolderCorrected;
import vn.kiemphieu.core.event.VotingEvent;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.rules.Percent;
import vn.kiemphieu.core.seating.RoundTerms;

/** The fold of a meeting's registration stream. It trusts its events: deciding and verifying are others' jobs. */
public final class Meeting {
    private final Register register = new Register();
    private final Attendance attendance = new Attendance();
    private final Map<String, Election> elections = new LinkedHashMap<>();
    private final Map<String, Nominations> nominations = new HashMap<>();
    private final List<SeatsLeftVacant> leftVacant = new ArrayList<>();
    private final Map<String, Poll> polls = new LinkedHashMap<>();
    private final Map<BoxId, Box> boxes = new LinkedHashMap<>();
    private @Nullable MeetingDetails details;
    private @Nullable String signingKey;
    private @Nullable CommitteeAppointed committee;
    private @Nullable Recorded start;
    private @Nullable Recorded end;

    /** Ignores the events of other streams. */
    public void apply(Recorded recorded) {
        Event event = recorded.event();
        if (event instanceof MeetingEvent) {
            applyCourse(recorded);
        } else if (event instanceof RegisterEvent e) {
            register.apply(e);
            if (e instanceof HolderCorrected corrected) {
                attendance.apply(corrected);
            }
        } else if (event instanceof AttendanceEvent e) {
            attendance.apply(e, recorded);
        } else if (event instanceof ElectionEvent e) {
            applyAgenda(e, recorded);
        } else if (event instanceof NominationEvent e) {
            nominations.computeIfAbsent(e.election(), id -> new Nominations()).apply(e, Stamp.of(recorded));
        } else if (event instanceof RoundOpened e) {
            boxes.put(e.box(), new Box(e.box(), recorded));
        } else if (event instanceof PollOpened e) {
            boxes.put(e.box(), new Box(e.box(), recorded));
        } else if (event instanceof VotingEvent e) {
            requireNonNull(boxes.get(e.box()), "the box was never opened").apply(recorded);
        }
    }

    private void applyCourse(Recorded recorded) {
        Event event = recorded.event();
        if (event instanceof MeetingCreated e) {
            details = e.details();
            signingKey = e.signingKey();
        } else if (event instanceof MeetingChanged e) {
            details = e.details();
        } else if (event instanceof CommitteeAppointed e) {
            committee = e;
        } else if (event instanceof MeetingStarted) {
            start = recorded;
        } else if (event instanceof MeetingEnded) {
            end = recorded;
        }
    }

    private void applyAgenda(ElectionEvent event, Recorded recorded) {
        if (event instanceof ElectionCreated e) {
            elections.put(e.election().id(), e.election());
        } else if (event instanceof ElectionChanged e) {
            elections.put(e.election().id(), e.election());
            nominations(e.election().id()).follow(e.election(), Stamp.of(recorded));
        } else if (event instanceof SeatsLeftVacant e) {
            leftVacant.add(e);
        } else if (event instanceof PollCreated e) {
            polls.put(e.poll().id(), e.poll());
        } else if (event instanceof ElectionRemoved e) {
            elections.remove(e.election());
            nominations.remove(e.election());
        } else if (event instanceof PollRemoved e) {
            polls.remove(e.poll());
        } else if (event instanceof PollChanged e) {
            polls.put(e.poll().id(), e.poll());
        }
    }

    public boolean exists() {
        return details != null;
    }

    public MeetingDetails details() {
        return requireNonNull(details, "the meeting was never created");
    }

    public String signingKey() {
        return requireNonNull(signingKey, "the meeting was never created");
    }

    public Optional<CommitteeAppointed> committee() {
        return Optional.ofNullable(committee);
    }

    public Optional<Recorded> start() {
        return Optional.ofNullable(start);
    }

    public Optional<Recorded> end() {
        return Optional.ofNullable(end);
    }

    public Register register() {
        return register;
    }

    public Attendance attendance() {
        return attendance;
    }

    public Turnout turnout() {
        long shares = attendance.presentShares();
        long total = register.votingShares();
        return new Turnout(
                attendance.presentAttendees(),
                attendance.presentHolders(),
                shares,
                total,
                Percent.of(shares, total),
                shares > 0 && details().quorum().metBy(shares, total));
    }

    public List<Election> elections() {
        return List.copyOf(elections.values());
    }

    public Optional<Election> election(String id) {
        return Optional.ofNullable(elections.get(id));
    }

    public Nominations nominations(String election) {
        return nominations.getOrDefault(election, new Nominations());
    }

    /** S7: the decisions, in order, not to hold a round that was pending after the result with this fingerprint. */
    public List<SeatsLeftVacant> leftVacantAfter(String fingerprint) {
        return leftVacant.stream()
                .filter(decision -> decision.basedOn().equals(fingerprint))
                .toList();
    }

    /** S5 to S7: the round that is still to be held after this result of a round, if any. */
    public Optional<RoundTerms> pendingAfter(Box round, RoundResult result, String fingerprint) {
        RoundTerms next = NextTerms.after(round.round().orElseThrow().terms(), result);
        for (int vacated = leftVacantAfter(fingerprint).size(); vacated > 0 && next != null; vacated--) {
            next = next.ifLeftVacant();
        }
        return Optional.ofNullable(next);
    }

    /** An election's latest round that was not annulled. */
    public Optional<Box> lastRound(String election) {
        return rounds(election).stream().filter(round -> !round.isAnnulled()).reduce((earlier, later) -> later);
    }

    public List<Poll> polls() {
        return List.copyOf(polls.values());
    }

    public Optional<Poll> poll(String id) {
        return Optional.ofNullable(polls.get(id));
    }

    /** In order of opening, annulled ones included. */
    public List<Box> boxes() {
        return List.copyOf(boxes.values());
    }

    public Optional<Box> box(BoxId id) {
        return Optional.ofNullable(boxes.get(id));
    }

    public List<Box> openBoxes() {
        return boxes.values().stream().filter(Box::isOpen).toList();
    }

    /** An election's rounds in order, annulled ones included. */
    public List<Box> rounds(String election) {
        return boxes.values().stream()
                .filter(box -> box.id() instanceof BoxId.OfRound round
                        && round.election().equals(election))
                .toList();
    }

    /** The box for which this serial was issued, even if it was replaced since. */
    public Optional<Box> boxOf(String serial) {
        return boxes.values().stream().filter(box -> box.everIssued(serial)).findFirst();
    }
}
