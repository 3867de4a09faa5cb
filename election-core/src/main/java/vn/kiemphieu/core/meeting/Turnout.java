package vn.kiemphieu.core.meeting;

/** A3, A4: who is present at a moment. {@code holders} counts those with any share present, in person or by proxy. */
public record Turnout(long attendees, long holders, long shares, long totalShares, String percent, boolean quorum) {}
