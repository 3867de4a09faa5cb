package vn.kiemphieu.core.meeting;

/** Shares of one holder that an attendee represents: their own if it is their code, and otherwise by proxy. */
public record Holding(String holder, String name, long shares) {}
