package vn.kiemphieu.core.seating;

import java.util.List;

/** S5: candidates of one rank, the seats that they contest, and how many of those are reserved. */
public record Tie(int seats, int reservedSeats, List<String> candidates) {
    public Tie {
        candidates = List.copyOf(candidates);
    }
}
