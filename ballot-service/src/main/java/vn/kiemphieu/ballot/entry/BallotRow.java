package vn.kiemphieu.ballot.entry;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.ballot.BallotBox;
import vn.kiemphieu.core.box.Differences;
import vn.kiemphieu.core.box.Keyed;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.kit.http.Page;

/** A ballot, whose it is and how far it has got, with nothing of what it shows. */
public record BallotRow(
        String serial,
        String attendee,
        String name,
        long shares,
        long votes,
        EntryState state,
        List<Stamp> entries,
        @Nullable Differences differences) {

    public static BallotRow of(BallotBox box, Ballot ballot) {
        Optional<Keyed> keyed = box.contents().paper(ballot.serial());
        return new BallotRow(
                ballot.serial(),
                ballot.attendee(),
                box.holderOf(ballot).name(),
                ballot.shares(),
                ballot.votes(),
                EntryState.of(box, ballot.serial()),
                keyed.stream()
                        .flatMap(paper -> Stream.concat(Stream.of(paper.first()), Stream.ofNullable(paper.second())))
                        .map(Stamp::of)
                        .toList(),
                keyed.filter(Keyed::differs).map(Settlement::differences).orElse(null));
    }

    /** The live ballots in order of issue, or all those in one state. */
    public static Page<BallotRow> list(BallotBox box, Optional<EntryState> state, Page.Window window) {
        Collection<Ballot> ballots = state.equals(Optional.of(EntryState.REPLACED))
                ? box.issue().replacedBallots()
                : box.issue().liveBallots();
        return window.cut(
                ballots.stream()
                        .filter(ballot -> state.isEmpty() || EntryState.of(box, ballot.serial()) == state.get())
                        .toList(),
                ballot -> of(box, ballot));
    }
}
