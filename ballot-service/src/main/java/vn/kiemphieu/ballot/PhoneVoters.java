package vn.kiemphieu.ballot;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;

/** Who voted by phone in one box, so that a phone's page is answered without a walk through the ballots. */
public final class PhoneVoters {
    private final Map<String, Set<String>> serialsByAttendee = new HashMap<>();
    private final Map<String, Integer> times = new HashMap<>();

    void note(Ballot ballot) {
        serialsByAttendee
                .computeIfAbsent(ballot.attendee(), code -> new LinkedHashSet<>())
                .add(ballot.serial());
        times.merge(ballot.serial(), 1, Integer::sum);
    }

    /** Replaced ballots included. */
    public List<String> serialsVotedBy(Attendee attendee) {
        return List.copyOf(serialsByAttendee.getOrDefault(attendee.code(), Set.of()));
    }

    public int times(String serial) {
        return times.getOrDefault(serial, 0);
    }
}
