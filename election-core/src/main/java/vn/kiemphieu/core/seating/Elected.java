package vn.kiemphieu.core.seating;

/** A winner in some round of the election. {@code reservedSeat} is as in {@link Placing}. */
public record Elected(String id, String name, boolean reservedSeat) {}
