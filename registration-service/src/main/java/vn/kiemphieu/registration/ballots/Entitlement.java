package vn.kiemphieu.registration.ballots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Stake;

/** A5 to A7: which of an attendee's shares are still owed a ballot in a box. */
public final class Entitlement {
    private Entitlement() {}

    /**
     * Shares on a ballot that may be in the box get no other, whoever holds them now.
     *
     * @param returned the attendee's live ballots that are about to be withdrawn
     */
    static List<Stake> of(Meeting meeting, Box box, Attendee attendee, List<Ballot> returned) {
        if (!attendee.isPresent()) {
            return List.of();
        }
        Map<String, Long> onOwn = byHolder(box.liveBallotsOf(attendee.code()));
        Map<String, Long> onReturned = byHolder(returned);
        List<Stake> owed = new ArrayList<>();
        for (Holding holding : attendee.holdings()) {
            String holder = holding.holder();
            long freed = onReturned.getOrDefault(holder, 0L);
            long wanted = holding.shares() - onOwn.getOrDefault(holder, 0L) + freed;
            long shares = Math.min(wanted, freed + Math.max(0, unspokenFor(meeting, box, holder)));
            if (shares > 0) {
                owed.add(new Stake(holder, shares));
            }
        }
        return owed;
    }

    /** The holder's shares that are on no ballot, less those kept for a proxy who is expected or someone who left. */
    private static long unspokenFor(Meeting meeting, Box box, String holder) {
        long ofAbsent = meeting.attendance().representatives(holder).stream()
                .filter(other -> !other.isPresent())
                .mapToLong(other -> Math.max(
                        0,
                        other.sharesOf(holder)
                                - byHolder(box.liveBallotsOf(other.code())).getOrDefault(holder, 0L)))
                .sum();
        return meeting.register().votingShares(holder)
                - box.sharesOnBallots(holder)
                - meeting.attendance().letters().waitingShares(holder)
                - ofAbsent;
    }

    static Map<String, Long> byHolder(List<Ballot> ballots) {
        Map<String, Long> shares = new HashMap<>();
        ballots.forEach(
                ballot -> ballot.stakes().forEach(stake -> shares.merge(stake.holder(), stake.shares(), Long::sum)));
        return shares;
    }

    /** A7: the shares of someone present that are on none of their ballots in an open box. */
    public static long locked(Box box, Attendee attendee) {
        Map<String, Long> onOwn = byHolder(box.liveBallotsOf(attendee.code()));
        return !attendee.isPresent()
                ? 0
                : attendee.holdings().stream()
                        .mapToLong(holding -> Math.max(0, holding.shares() - onOwn.getOrDefault(holding.holder(), 0L)))
                        .sum();
    }
}
