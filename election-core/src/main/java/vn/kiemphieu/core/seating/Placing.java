package vn.kiemphieu.core.seating;

import vn.kiemphieu.core.rules.Candidate;

/**
 * Where a round leaves a candidate. Members who rank equal and all win have the same {@code reservedSeat}, even if
 * fewer seats are reserved, since only a name or chance could tell them apart (S4).
 */
public record Placing(Candidate candidate, long votes, Status status, boolean reservedSeat) {}
