package vn.kiemphieu.ballot.seal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.ballot.BallotBox;
import vn.kiemphieu.ballot.BoxState;
import vn.kiemphieu.ballot.entry.EntryState;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Stamp;

/**
 * How far a box's count has got, in ballots and never in votes.
 *
 * @param version that of the seal which stands or is due
 * @param entered the papers keyed at least once; with {@code phoneVotes} and {@code outstanding} it makes {@code issued}
 */
public record Progress(
        BoxId box,
        String title,
        BoxState state,
        int version,
        Counting counting,
        boolean raisedCards,
        long issued,
        long entered,
        long phoneVotes,
        long outstanding,
        long awaitingSecondEntry,
        long differences,
        long strays,
        @Nullable Stamp sealRequested,
        @Nullable Stamp sealed) {

    public static Progress of(BallotBox box) {
        Map<EntryState, Long> states = new EnumMap<>(EntryState.class);
        box.issue().liveBallots().forEach(ballot -> states.merge(EntryState.of(box, ballot.serial()), 1L, Long::sum));
        BoxContents contents = box.contents();
        List<Recorded> seals = contents.seals();

        return new Progress(
                box.id(),
                box.issue().title(),
                box.state(),
                box.issue().versionDue(),
                box.issue().counting(),
                box.byRaisedCards(),
                box.issue().liveBallots().size(),
                contents.papers().size(),
                states.getOrDefault(EntryState.VOTED_BY_PHONE, 0L),
                states.getOrDefault(EntryState.OUTSTANDING, 0L),
                states.getOrDefault(EntryState.AWAITING_SECOND_ENTRY, 0L),
                states.getOrDefault(EntryState.DIFFERS, 0L),
                contents.strays().size(),
                contents.sealRequest().map(Stamp::of).orElse(null),
                contents.isSealed() ? Stamp.of(seals.get(seals.size() - 1)) : null);
    }
}
