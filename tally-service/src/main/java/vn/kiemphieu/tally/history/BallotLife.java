package vn.kiemphieu.tally.history;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.tally.TallyRefusal;
import vn.kiemphieu.tally.TallyState;
import vn.kiemphieu.tally.results.BoxState;

/** One ballot, what became of it, and every event that names it. */
public record BallotLife(@JsonUnwrapped Summary summary, List<Item> events) {

    /** Where the ballot stands now. */
    public enum Fate {
        /** Its box is not sealed, or is open again for a recount. */
        PENDING,
        COUNTED_ON_PAPER,
        COUNTED_BY_PHONE,
        /** Nothing was entered. Where cards are raised, that counts as a vote for every matter. */
        NOT_ENTERED,
        REPLACED,
        ANNULLED
    }

    /** {@code counted} is the hash of the event whose entry counts. */
    public record Summary(
            BoxId box,
            String title,
            BoxState state,
            @JsonUnwrapped Ballot ballot,
            String attendeeName,
            Fate fate,
            @Nullable String counted) {}

    static Summary summary(TallyState state, String serial) {
        Box box = state.meeting().boxOf(serial).orElseThrow(() -> TallyRefusal.UNKNOWN_BALLOT.refusal(serial));
        Ballot ballot = box.live(serial).or(() -> box.replaced(serial)).orElseThrow();
        BoxContents contents = state.counts().contents(box.id());
        BoxState now = BoxState.of(state, box);
        Fate fate = fate(box, now, contents, serial);
        return new Summary(
                box.id(),
                box.title(),
                now,
                ballot,
                state.meeting()
                        .attendance()
                        .attendee(ballot.attendee())
                        .map(Attendee::name)
                        .orElse(""),
                fate,
                contents.standing(serial)
                        .filter(entry -> fate == Fate.COUNTED_ON_PAPER || fate == Fate.COUNTED_BY_PHONE)
                        .map(Recorded::hash)
                        .orElse(null));
    }

    private static Fate fate(Box box, BoxState now, BoxContents contents, String serial) {
        if (box.replaced(serial).isPresent()) {
            return Fate.REPLACED;
        } else if (now == BoxState.ANNULLED) {
            return Fate.ANNULLED;
        } else if (!contents.isSealed() || now == BoxState.RECOUNTING) {
            return Fate.PENDING;
        } else if (contents.paper(serial).isPresent()) {
            return Fate.COUNTED_ON_PAPER;
        }
        return contents.phoneVote(serial).isPresent() ? Fate.COUNTED_BY_PHONE : Fate.NOT_ENTERED;
    }
}
