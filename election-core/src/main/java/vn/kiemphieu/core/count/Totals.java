package vn.kiemphieu.core.count;

/** A number of ballots, with the shares and the votes that they carry. */
public record Totals(long ballots, long shares, long votes) {
    public static final Totals NONE = new Totals(0, 0, 0);

    public Totals {
        if (ballots < 0 || shares < 0 || votes < 0) {
            throw new IllegalArgumentException("ballots, shares and votes must not be negative");
        }
    }

    public Totals plus(Totals other) {
        return new Totals(
                Math.addExact(ballots, other.ballots),
                Math.addExact(shares, other.shares),
                Math.addExact(votes, other.votes));
    }
}
