package vn.kiemphieu.verifier.shares;

import java.util.HashMap;
import java.util.Map;
import vn.kiemphieu.core.event.RegisterEvent;
import vn.kiemphieu.core.event.RegisterEvent.HolderCorrected;
import vn.kiemphieu.core.event.RegisterEvent.HoldersListed;
import vn.kiemphieu.core.event.RegisterEvent.NonVotingSharesSet;
import vn.kiemphieu.core.event.RegisterEvent.RegisterImported;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;

/** A1: the register. */
public final class Holders {
    private Map<String, Holder> holders = new HashMap<>();
    private Map<String, Holder> listed = new HashMap<>();
    private long listedShares;
    private long votingShares;
    private boolean inUse;

    public void accept(RegisterEvent event) {
        if (event instanceof HoldersListed e) {
            e.holders().forEach(this::list);
        } else if (event instanceof RegisterImported e) {
            Fault.REGISTER_IN_USE.unless(!inUse);
            Fields.same("holders", e.holders(), (long) listed.size());
            Fields.same("shares", e.shares(), listedShares);
            holders = listed;
            votingShares = listedShares;
            listed = new HashMap<>();
            listedShares = 0;
        } else if (event instanceof HolderCorrected e) {
            find(e.holder());
        } else if (event instanceof NonVotingSharesSet e) {
            votingShares += find(e.holder()).setNonVoting(e.shares());
        }
    }

    private void list(Stake stake) {
        Fault.IMPOSSIBLE_FIGURES.unless(stake.shares() >= 0, "shares");
        Fault.DEFINED_TWICE.unless(
                listed.put(stake.holder(), new Holder(stake.holder(), stake.shares())) == null, stake.holder());
        listedShares = Math.addExact(listedShares, stake.shares());
    }

    /** The holder whose shares a letter or an attendee claims. From the first claim on, the register is fixed. */
    Holder claim(String code, long shares) {
        Fault.IMPOSSIBLE_FIGURES.unless(shares > 0, "shares");
        inUse = true;
        return find(code);
    }

    public Holder find(String code) {
        return Known.in(holders, code);
    }

    public long count() {
        return holders.size();
    }

    long votingShares() {
        return votingShares;
    }
}
