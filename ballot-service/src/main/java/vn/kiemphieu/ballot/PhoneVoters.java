package vn.kiemphieu.ballot;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.meeting.Attendee;

/** Who voted by phone in one box, so that a phone's page is answered without a walk through the ballots. */
public final class PhoneVoters {
    private record Votes(int card, int times) {}

    private final Map<String, Set<String>> serialsByAttendee = new HashMap<>();
    private final Map<String, Votes> bySerial = new HashMap<>();

    void note(Attendee attendee, String serial) {
        serialsByAttendee
                .computeIfAbsent(attendee.code(), code -> new LinkedHashSet<>())
                .add(serial);
        bySerial.put(serial, new Votes(attendee.card(), times(serial) + 1));
    }

    /** Replaced ballots included. */
    public List<String> serialsVotedBy(Attendee attendee) {
        return List.copyOf(serialsByAttendee.getOrDefault(attendee.code(), Set.of()));
    }

    public int times(String serial) {
        Votes votes = bySerial.get(serial);
        return votes == null ? 0 : votes.times();
    }

    /** A desk can make a new card at will, so a vote is shown only to the card that cast it. */
    public boolean castWithPresentCard(Attendee attendee, String serial) {
        Votes votes = bySerial.get(serial);
        return votes != null && votes.card() == attendee.card();
    }
}
