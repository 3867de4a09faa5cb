package vn.kiemphieu.minutes.drafts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.minutes.MinutesState;

/**
 * A line of an annex: who took part and for whom, and never how they voted (M1).
 *
 * @param holder their own code on the register
 */
public record Participant(
        String code, String name, @Nullable String holder, List<Holding> holdings) {

    /** Those with a live ballot in the box, in order of arrival, with the shares that are on their ballots. */
    static List<Participant> in(MinutesState state, Box box) {
        List<Participant> participants = new ArrayList<>();
        for (Attendee attendee : state.meeting().attendance().attendees()) {
            Map<String, Long> shares = new LinkedHashMap<>();
            for (Ballot ballot : box.liveBallotsOf(attendee.code())) {
                ballot.stakes().forEach(stake -> shares.merge(stake.holder(), stake.shares(), Math::addExact));
            }
            if (!shares.isEmpty()) {
                participants.add(of(
                        attendee,
                        shares.entrySet().stream()
                                .map(held -> new Holding(
                                        held.getKey(), state.holderNames().of(held.getKey()), held.getValue()))
                                .toList()));
            }
        }
        return List.copyOf(participants);
    }

    public static Participant of(Attendee attendee, List<Holding> holdings) {
        return new Participant(attendee.code(), attendee.name(), attendee.holder(), holdings);
    }
}
