package vn.kiemphieu.tally.receipt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.box.SealedBox;
import vn.kiemphieu.core.event.BallotEvent.Marked;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.log.Line;
import vn.kiemphieu.tally.StoredLines;
import vn.kiemphieu.tally.TallyRefusal;
import vn.kiemphieu.tally.TallyState;
import vn.kiemphieu.tally.counting.Count;
import vn.kiemphieu.tally.counting.Disagreement;
import vn.kiemphieu.tally.receipt.Receipt.Status;

/** Makes one attendee's receipt. Exact texts come from the stored lines, never from writing an event again. */
record Receipts(TallyState state, StoredLines lines) {

    Receipt of(Attendee attendee) {
        Meeting meeting = state.meeting();
        List<Receipt.Item> items = meeting.boxes().stream()
                .flatMap(box -> Stream.concat(
                                box.replacedBallots().stream(), box.liveBallotsOf(attendee.code()).stream())
                        .filter(ballot -> ballot.attendee().equals(attendee.code()))
                        .map(ballot -> item(box, ballot)))
                .toList();
        return new Receipt(
                meeting.details().company(),
                meeting.details().title(),
                attendee.code(),
                attendee.name(),
                meeting.signingKey(),
                items);
    }

    private Receipt.Item item(Box box, Ballot ballot) {
        if (box.replaced(ballot.serial()).isPresent()) {
            return bare(box, ballot, Status.REPLACED);
        } else if (box.isAnnulled()) {
            return bare(box, ballot, Status.ANNULLED);
        }
        return state.results().versions(box.id()).stream()
                .filter(result ->
                        state.results().announcement(result.fingerprint()).isPresent())
                .reduce((earlier, later) -> later)
                .map(result -> proved(box, ballot, result))
                .orElseGet(() -> bare(box, ballot, Status.AWAITING_ANNOUNCEMENT));
    }

    private Receipt.Item proved(Box box, Ballot ballot, Published result) {
        int version = result.counted().version();
        Optional<Disagreement> disagreement = state.counts().disagreement(box.id(), version);
        if (disagreement.isPresent()) {
            throw TallyRefusal.UNPROVABLE.refusal();
        }
        Count.Made count = state.counts().made(box.id(), version).orElseThrow(TallyRefusal.NOT_COUNTED::refusal);
        SealedBox sealed = count.contents();
        String serial = ballot.serial();
        Status status = status(box, sealed, serial);
        Line line = lines.result(box.opening().meeting(), result.fingerprint());
        return new Receipt.Item(
                box.id(),
                box.title(),
                serial,
                ballot.shares(),
                ballot.votes(),
                status,
                names(box),
                status == Status.PAPER && sealed.phoneVote(serial).isPresent(),
                sealed.standing(serial).map(entry -> proof(count, entry)).orElse(null),
                new Receipt.Result(
                        version,
                        version >= box.versionDue(),
                        result.counted().root(),
                        result.fingerprint(),
                        new String(line.bytes(), UTF_8)));
    }

    private Receipt.Proof proof(Count.Made count, Recorded marked) {
        String commitment = ((Marked) marked.event()).commitment();
        return new Receipt.Proof(
                requireNonNull(marked.entry()),
                lines.at(marked.meeting(), Source.BALLOT, marked.seq())
                        .entryText()
                        .orElseThrow(),
                commitment,
                count.tree().proof(count.leaves().indexOf(commitment)));
    }

    private static Status status(Box box, SealedBox sealed, String serial) {
        if (sealed.paper(serial).isPresent()) {
            return Status.PAPER;
        } else if (sealed.phoneVote(serial).isPresent()) {
            return Status.PHONE;
        }
        return box.isByRaisedCards() ? Status.COUNTED_AS_FOR : Status.NOT_RETURNED;
    }

    private static Receipt.Item bare(Box box, Ballot ballot, Status status) {
        return new Receipt.Item(
                box.id(),
                box.title(),
                ballot.serial(),
                ballot.shares(),
                ballot.votes(),
                status,
                List.of(),
                false,
                null,
                null);
    }

    private static List<Receipt.Name> names(Box box) {
        return Stream.concat(
                        box.round().stream()
                                .flatMap(round -> round.terms().candidates().stream())
                                .map(candidate -> new Receipt.Name(candidate.id(), candidate.name())),
                        box.poll().stream()
                                .flatMap(poll -> poll.terms().matters().stream())
                                .map(matter -> new Receipt.Name(matter.id(), matter.title())))
                .toList();
    }
}
