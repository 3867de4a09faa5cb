package vn.kiemphieu.core.meeting;

import java.util.List;

/** A ballot or a voting card as issued. {@code stakes} says whose shares are on it, and adds up to {@code shares}. */
public record Ballot(String serial, String attendee, long shares, long votes, List<Stake> stakes) {}
