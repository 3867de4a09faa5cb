package vn.kiemphieu.ballot;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.kit.journal.Recorder;

/** A teller's turn at a box whose voting has closed. */
public record Teller(String account, BallotBox box, Recorder log) {
    public boolean wrote(@Nullable Recorded recorded) {
        return recorded != null && account.equals(recorded.actor());
    }
}
