package vn.kiemphieu.tally.results;

import java.util.Optional;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.tally.TallyState;

/** How far a round or a poll has come. */
public enum BoxState {
    OPEN,
    /** Closed by the chair, while the ballot service has not yet written its cut-off. */
    CLOSING,
    COUNTING,
    SEALED,
    COUNTED,
    ANNOUNCED,
    ANNULLED,
    RECOUNTING;

    public static BoxState of(TallyState state, Box box) {
        BoxContents contents = state.counts().contents(box.id());
        int seals = contents.seals().size();
        int due = versionDue(state, box);
        Optional<Published> result = state.counts().published(box.id(), due);
        if (box.isAnnulled()) {
            return ANNULLED;
        } else if (result.isPresent()) {
            return state.results().announcement(result.get().fingerprint()).isPresent() ? ANNOUNCED : COUNTED;
        } else if (seals >= due) {
            return SEALED;
        } else if (due > 1) {
            return RECOUNTING;
        } else if (contents.cutOff().isPresent()) {
            return COUNTING;
        }
        return box.isOpen() ? OPEN : CLOSING;
    }

    /** Any of three streams may be the first to tell of a recount. */
    static int versionDue(TallyState state, Box box) {
        BoxContents contents = state.counts().contents(box.id());
        int inBox = contents.seals().size() + (contents.isSealed() ? 0 : 1);
        return Math.max(
                box.versionDue(),
                Math.max(inBox, state.results().versions(box.id()).size()));
    }
}
