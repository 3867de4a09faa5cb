package vn.kiemphieu.registration.ballots;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.kit.journal.Turn;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.RegistrationState;

/** A5, A6: gives a ballot to whoever is owed one. */
public final class Issuing {
    /** Keeps an event well below Kafka's usual limit of 1 MB. */
    private static final int STAKES_PER_EVENT = 2000;

    private Issuing() {}

    /** The first ballots of a box that has just opened. */
    public static Box toAllPresent(Turn<RegistrationState> turn, BoxId id) {
        Meeting meeting = turn.state().meeting();
        Box box = Find.box(meeting, id);
        List<Ballot> chunk = new ArrayList<>();
        int stakes = 0;
        for (Attendee attendee : meeting.attendance().attendees()) {
            owed(meeting, box, attendee, List.of()).ifPresent(chunk::add);
            stakes += attendee.holdings().size();
            if (stakes >= STAKES_PER_EVENT) {
                issue(turn, box, chunk);
                chunk.clear();
                stakes = 0;
            }
        }
        issue(turn, box, chunk);
        return box;
    }

    /**
     * Issues, in every open box, whatever is owed to these attendees, and then to others who represent these holders.
     * The order matters where some shares are locked: a proxy who arrives gets those that were kept for them. Someone
     * whose ballot stands gets another for their new shares alone, since those must still vote.
     */
    public static void owedTo(Turn<RegistrationState> turn, List<Attendee> first, Collection<String> holders) {
        Meeting meeting = turn.state().meeting();
        List<Attendee> attendees = Stream.concat(
                        first.stream(),
                        holders.stream().flatMap(holder -> meeting.attendance().representatives(holder).stream()))
                .distinct()
                .toList();
        for (Box box : meeting.openBoxes()) {
            attendees.forEach(attendee -> issue(
                    turn, box, owed(meeting, box, attendee, List.of()).stream().toList()));
        }
    }

    static Optional<Ballot> owed(Meeting meeting, Box box, Attendee attendee, List<Ballot> returned) {
        List<Stake> stakes = Entitlement.of(meeting, box, attendee, returned);
        return stakes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        ballot(box, Spares.unusedOf(attendee, box).orElseGet(Serials::fresh), attendee.code(), stakes));
    }

    static Ballot ballot(Box box, String serial, String attendee, List<Stake> stakes) {
        long shares = stakes.stream().mapToLong(Stake::shares).sum();
        return new Ballot(serial, attendee, shares, box.votesFor(shares), List.copyOf(stakes));
    }

    private static void issue(Turn<RegistrationState> turn, Box box, List<Ballot> ballots) {
        if (!ballots.isEmpty()) {
            turn.record(new BallotsIssued(box.id(), List.copyOf(ballots)));
        }
    }
}
