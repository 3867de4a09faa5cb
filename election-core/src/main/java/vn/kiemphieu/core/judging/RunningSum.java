package vn.kiemphieu.core.judging;

import java.math.BigInteger;

/**
 * The votes that a paper uses so far, for the teller's screen. Text that is not a usable number adds nothing, and a
 * number of more than 30 digits adds 10^30.
 */
public record RunningSum(BigInteger used, long available, boolean overVote) {
    /** Negative on an over-vote. */
    public BigInteger left() {
        return BigInteger.valueOf(available).subtract(used);
    }
}
