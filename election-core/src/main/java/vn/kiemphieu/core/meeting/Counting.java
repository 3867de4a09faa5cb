package vn.kiemphieu.core.meeting;

/** How votes are taken and checked. Frozen for a round or poll when it opens. */
public record Counting(boolean doubleEntry, boolean twoTellerSeal, boolean phoneVoting) {}
