package vn.kiemphieu.verifier.shares;

import vn.kiemphieu.verifier.report.Fault;

/** One line of the register, and how much of it is spoken for. */
public final class Holder {
    private final String code;
    private final long shares;
    private long nonVoting;
    private long taken;
    private long present;

    Holder(String code, long shares) {
        this.code = code;
        this.shares = shares;
    }

    public String code() {
        return code;
    }

    public long votingShares() {
        return shares - nonVoting;
    }

    /** Returns the change in the voting shares. */
    long setNonVoting(long count) {
        Fault.IMPOSSIBLE_FIGURES.unless(count >= 0 && count <= shares, "shares");
        long change = nonVoting - count;
        nonVoting = count;
        take(0);
        return change;
    }

    /** A2: for an attendee or a waiting letter. A negative number gives shares back. */
    void take(long count) {
        taken = Math.addExact(taken, count);
        Fault.REPRESENTED_TWICE.unless(taken <= votingShares(), code, taken, votingShares());
    }

    /** Returns the change in the number of holders present. */
    int attend(long count) {
        int before = Long.signum(present);
        present += count;
        return Long.signum(present) - before;
    }
}
