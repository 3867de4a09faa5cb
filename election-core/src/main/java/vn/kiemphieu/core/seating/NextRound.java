package vn.kiemphieu.core.seating;

import java.util.List;

/** The round that is pending. {@code needsDecision} says that the meeting must first agree to hold it (S7). */
public record NextRound(Purpose reason, int seats, int reservedSeats, List<String> candidates, boolean needsDecision) {
    public NextRound {
        candidates = List.copyOf(candidates);
    }
}
