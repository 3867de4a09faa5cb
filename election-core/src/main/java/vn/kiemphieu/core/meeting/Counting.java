package vn.kiemphieu.core.meeting;

/** How votes are taken and checked. Frozen for a round or poll when it opens. */
public record Counting(boolean doubleEntry, boolean twoTellerSeal, boolean phoneVoting) {
    /** Raised cards are a show in the hall, where silence is a vote for: there is no paper to key again, and no phone. */
    public Counting forPoll(Poll poll) {
        return poll.isByRaisedCards() ? new Counting(false, twoTellerSeal, false) : this;
    }
}
