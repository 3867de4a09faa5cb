package vn.kiemphieu.tally.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.event.MinutesEvent.ResultAnnounced;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.tally.TallyState;

/** An announced result. {@code seq} is its event's in the minutes' stream, so it is the same on every tally. */
public record Announcement(long seq, PublicResult result) {

    /** In order, up to the first whose box or result has not arrived, so that a reader who resumes skips none. */
    public static List<Announcement> all(TallyState state) {
        List<Announcement> all = new ArrayList<>();
        for (Recorded recorded : state.announcements()) {
            ResultAnnounced event = (ResultAnnounced) recorded.event();
            Optional<Box> box = state.meeting().box(event.box());
            Optional<Published> result = state.results().versions(event.box()).stream()
                    .filter(version -> version.fingerprint().equals(event.result()))
                    .findFirst();
            if (box.isEmpty() || result.isEmpty()) {
                break;
            }
            all.add(new Announcement(recorded.seq(), PublicResult.of(state, box.get(), result.get())));
        }
        return all;
    }
}
