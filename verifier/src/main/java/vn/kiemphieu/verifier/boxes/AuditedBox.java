package vn.kiemphieu.verifier.boxes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.BallotEvent.BoxReopened;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.BallotEvent.EntryRemoved;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.BallotEvent.SealRequested;
import vn.kiemphieu.core.event.BallotEvent.StrayRecorded;
import vn.kiemphieu.core.event.BallotEvent.StrayRemoved;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.VotingEvent;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.event.VotingEvent.BallotsReplaced;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.event.VotingEvent.RecountOrdered;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.event.VotingEvent.VotingAnnulled;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;
import vn.kiemphieu.verifier.report.Report;
import vn.kiemphieu.verifier.report.Summary;
import vn.kiemphieu.verifier.shares.Hall;
import vn.kiemphieu.verifier.shares.Holders;

/**
 * The life of one round or poll: open, close, cut-off, seal, result, and a reopening for each recount. The ballot
 * service may hear of an annulment late, so its events are not refused after one.
 */
public final class AuditedBox {
    private final BoxId id;
    private final String title;
    private final Counting counting;
    private final Issue issue;
    private final Contents contents;
    private final List<String> recountOrders = new ArrayList<>();
    private final List<Recount> recounts = new ArrayList<>();
    private @Nullable String close;
    private @Nullable Recorded sealRequest;
    private boolean cutOff;
    private boolean sealed;
    private boolean annulled;

    private AuditedBox(BoxId id, String title, Counting counting, Scale scale, Holders holders, Hall hall) {
        this.id = id;
        this.title = title;
        this.counting = counting;
        issue = new Issue(scale, holders, hall);
        contents = new Contents(issue, scale, new DoubleEntry(counting.doubleEntry()));
    }

    public static AuditedBox of(RoundOpened round, Holders holders, Hall hall) {
        return new AuditedBox(
                round.box(), round.title(), round.counting(), new RoundScale(round.terms()), holders, hall);
    }

    public static AuditedBox of(PollOpened poll, Holders holders, Hall hall) {
        return new AuditedBox(
                poll.box(),
                poll.poll().title(),
                poll.counting(),
                new PollScale(poll.poll().terms()),
                holders,
                hall);
    }

    public void accept(VotingEvent event, String hash) {
        if (event instanceof BallotsIssued e) {
            issue.issue(e.ballots());
        } else if (event instanceof BallotsReplaced e) {
            issue.withdraw(e.withdrawn());
            issue.issue(e.issued());
        } else if (event instanceof VotingClosed e) {
            issue.close(e.issued());
            close = hash;
        } else if (event instanceof VotingAnnulled) {
            Fault.EVENT_REPEATED.unless(!annulled);
            issue.stop();
            annulled = true;
        } else if (event instanceof RecountOrdered e) {
            standing(e.result());
            recountOrders.add(hash);
        }
    }

    public void accept(BallotEvent event, long line, Recorded recorded) {
        Recorded request = sealRequest;
        sealRequest = null;
        if (event instanceof PhoneVoteCast e) {
            Fault.PHONE_VOTING_OFF.unless(counting.phoneVoting());
            Fault.AFTER_CUT_OFF.unless(!cutOff);
            contents.phoneVote(e, line, recorded);
        } else if (event instanceof VotingCutOff e) {
            requireClose(e.close());
            Fault.EVENT_REPEATED.unless(!cutOff);
            cutOff = true;
        } else if (event instanceof BoxReopened e) {
            Fault.NO_RECOUNT_ORDER.unless(sealed && recountOrders.indexOf(e.order()) == recounts.size() - 1);
            sealed = false;
        } else if (!cutOff || sealed) {
            throw Fault.BOX_NOT_OPEN.breach();
        } else if (event instanceof BallotEvent.Marked e) {
            contents.paper(e, line, recorded);
        } else if (event instanceof EntryRemoved e) {
            contents.removePaper(e.serial());
        } else if (event instanceof StrayRecorded e) {
            contents.addStray(e.stray());
        } else if (event instanceof StrayRemoved e) {
            contents.removeStray(e.stray());
        } else if (event instanceof SealRequested) {
            sealRequest = recorded;
        } else if (event instanceof BoxSealed e) {
            seal(e, recorded, request);
        }
    }

    private void seal(BoxSealed seal, Recorded recorded, @Nullable Recorded request) {
        requireClose(seal.close());
        Fields.same("version", seal.version(), recounts.size() + 1);
        if (counting.twoTellerSeal()) {
            Fault.ONE_TELLER.unless(request != null
                    && request.actor() != null
                    && recorded.actor() != null
                    && !request.actor().equals(recorded.actor()));
        }
        String replaces =
                recounts.isEmpty() ? null : recounts.get(recounts.size() - 1).fingerprint();
        recounts.add(new Recount(contents.count(seal, recorded.hash(), replaces), recorded));
        sealed = true;
    }

    private void requireClose(String cited) {
        Fault.WRONG_CITATION.unless(cited.equals(close), "close", "voting-closed");
    }

    public void publish(TallyEvent.Counted result, Recorded recorded) {
        recounts.stream()
                .filter(recount -> recount.counted().seal().equals(result.seal()))
                .findFirst()
                .orElseThrow(() -> Fault.WRONG_CITATION.breach("seal", "box-sealed"))
                .publish(recorded);
    }

    /** Any version that the tally has published so far. */
    public Recount published(String fingerprint) {
        return recounts.stream()
                .filter(recount ->
                        recount.isPublished() && recount.fingerprint().equals(fingerprint))
                .findFirst()
                .orElseThrow(() -> Fault.WRONG_CITATION.breach(
                        "result", id instanceof BoxId.OfRound ? "round-counted" : "poll-counted"));
    }

    /** A published version that no recount or annulment has set aside. */
    public Recount standing(String fingerprint) {
        Recount cited = published(fingerprint);
        Fault.RESULT_NOT_STANDING.unless(standingOf(cited) == Report.Standing.STANDS, id.path());
        return cited;
    }

    public Optional<Recount> standing() {
        return recounts.stream()
                .filter(recount -> standingOf(recount) == Report.Standing.STANDS)
                .findFirst();
    }

    private Report.Standing standingOf(Recount recount) {
        if (annulled) {
            return Report.Standing.ANNULLED;
        }
        return recount.counted().version() > recountOrders.size() ? Report.Standing.STANDS : Report.Standing.SUPERSEDED;
    }

    public BoxId id() {
        return id;
    }

    public boolean isAnnulled() {
        return annulled;
    }

    public List<Recount> recounts() {
        return List.copyOf(recounts);
    }

    public Summary.BoxSummary summary() {
        Summary.Stage stage = standing()
                .map(result -> result.isAnnounced() ? Summary.Stage.ANNOUNCED : Summary.Stage.SEALED)
                .orElse(close == null ? Summary.Stage.VOTING : Summary.Stage.COUNTING);
        return new Summary.BoxSummary(
                id,
                title,
                annulled ? Summary.Stage.ANNULLED : stage,
                contents.hasWithheld(),
                recounts.stream()
                        .map(one -> new Summary.Version(
                                one.fingerprint(), standingOf(one), one.isPublished(), one.counted()))
                        .toList());
    }
}
