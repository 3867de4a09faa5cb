package vn.kiemphieu.core.box;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Uncountable.Fault;
import vn.kiemphieu.core.count.RoundCount;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.resolution.PollCount;
import vn.kiemphieu.core.resolution.PollResult;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.seating.RoundTerms;

/**
 * The result of a sealed box. It reads only what the close and the seal fixed, so neither the order in which streams
 * arrive nor a later annulment or recount changes it.
 */
public final class BoxCount {
    private final Box box;
    private final SealedBox contents;

    private BoxCount(Box box, SealedBox contents) {
        this.box = box;
        this.contents = contents;
    }

    /**
     * The event's time is that of {@link SealedBox#seal()}.
     *
     * @param replaces the fingerprint of the version before; null for version 1
     * @param root the Merkle root of {@link SealedBox#commitments}, since this module does no hashing
     */
    public static TallyEvent.Counted of(Box box, SealedBox contents, @Nullable String replaces, String root)
            throws Uncountable {
        BoxSealed seal = contents.sealed();
        Recorded close = box.close()
                .filter(closed -> closed.hash().equals(seal.close()))
                .orElseThrow(() -> new Uncountable(Fault.WRONG_CLOSE, "the seal does not cite the close of its box"));
        if (!root.equals(seal.root())) {
            throw new Uncountable(Fault.WRONG_ROOT, "the seal's root is not that of the entries that count");
        }
        try {
            return new BoxCount(box, contents).count(((VotingClosed) close.event()).issued(), replaces);
        } catch (ArithmeticException | IllegalArgumentException | IllegalStateException e) {
            throw new Uncountable(Fault.UNBALANCED, String.valueOf(e.getMessage()));
        }
    }

    private TallyEvent.Counted count(Totals issued, @Nullable String replaces) throws Uncountable {
        BoxSealed seal = contents.sealed();
        String hash = contents.seal().hash();
        Returns returns = returns();
        if (box.round().isPresent()) {
            RoundResult result = round(box.round().get().terms(), issued);
            return new TallyEvent.RoundCounted(
                    box.id(), seal.version(), replaces, seal.close(), hash, seal.root(), returns, result);
        }
        PollResult result = poll(box.poll().orElseThrow().terms(), issued);
        return new TallyEvent.PollCounted(
                box.id(), seal.version(), replaces, seal.close(), hash, seal.root(), returns, result);
    }

    private Returns returns() throws Uncountable {
        Totals paper = Totals.NONE;
        Totals phone = Totals.NONE;
        long superseded = 0;
        Set<String> attendees = new HashSet<>();
        Set<String> holders = new HashSet<>();
        for (Ballot ballot : box.liveBallots()) {
            Totals one = new Totals(1, ballot.shares(), box.votesFor(ballot.shares()));
            boolean phoned = contents.phoneVote(ballot.serial()).isPresent();
            if (contents.paper(ballot.serial()).isPresent()) {
                paper = paper.plus(one);
                superseded += phoned ? 1 : 0;
            } else if (phoned) {
                phone = phone.plus(one);
            } else {
                continue;
            }
            attendees.add(ballot.attendee());
            ballot.stakes().forEach(stake -> holders.add(stake.holder()));
        }
        BoxSealed seal = contents.sealed();
        List<Long> stated = List.of(seal.papers(), seal.phoneVotes(), seal.strays());
        List<Long> found = List.of(
                paper.ballots(), phone.ballots(), (long) contents.strays().size());
        if (!stated.equals(found)) {
            throw new Uncountable(
                    Fault.WRONG_COUNTS,
                    "the seal states " + stated + " papers, phone votes and strays, but the box holds " + found);
        }
        return new Returns(
                paper,
                phone,
                attendees.size(),
                holders.size(),
                superseded,
                box.replacedBallots().size(),
                contents.strays());
    }

    private RoundResult round(RoundTerms terms, Totals issued) throws Uncountable {
        RoundCount count = new RoundCount(terms);
        for (Ballot ballot : box.liveBallots()) {
            Optional<Recorded> marked = contents.standing(ballot.serial());
            if (marked.isPresent()) {
                count.add(ballot.shares(), Judging.ofPaper(terms, ballot, marked.get()));
            } else {
                count.addNotReturned(ballot.shares());
            }
        }
        return count.result(issued);
    }

    private PollResult poll(PollTerms terms, Totals issued) throws Uncountable {
        PollCount count = new PollCount(terms);
        for (Ballot ballot : box.liveBallots()) {
            Map<String, Long> stakes =
                    ballot.stakes().stream().collect(Collectors.toMap(Stake::holder, Stake::shares, Math::addExact));
            Optional<Recorded> marked = contents.standing(ballot.serial());
            if (marked.isPresent()) {
                count.add(stakes, Judging.ofCard(terms, ballot, marked.get()));
            } else {
                count.addNotEntered(stakes);
            }
        }
        PollResult result = count.result();
        if (!result.issued().equals(issued)) {
            throw new Uncountable(
                    Fault.UNBALANCED,
                    "S9: the count does not balance: issued " + issued + ", counted " + result.issued());
        }
        return result;
    }
}
