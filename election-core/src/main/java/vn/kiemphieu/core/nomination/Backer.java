package vn.kiemphieu.core.nomination;

/** N2: a holder in a nominating group, with the shares declared as held for {@code monthsHeld}. */
public record Backer(String holder, String name, long shares, int monthsHeld) {}
