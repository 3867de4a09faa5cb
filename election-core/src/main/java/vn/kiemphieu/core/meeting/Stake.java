package vn.kiemphieu.core.meeting;

/** A number of one holder's shares. */
public record Stake(String holder, long shares) {}
