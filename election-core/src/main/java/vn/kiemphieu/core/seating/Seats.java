package vn.kiemphieu.core.seating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;

/**
 * S3, S4: hands out a round's seats rank by rank. A member takes a reserved seat while one is left, and everyone else
 * an open one. How many of each a rank uses up is the same however it is ordered, so no ordering has to be tried, and
 * the outcome of one tie never changes another.
 */
final class Seats {
    private final @Nullable Category category;
    private final List<Placing> placings = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private int reserved;
    private int open;

    Seats(RoundTerms terms) {
        Reserved kept = terms.reserved();
        category = kept == null ? null : kept.category();
        reserved = terms.reservedSeats();
        open = terms.seats() - reserved;
    }

    void offerTo(List<Candidate> equals, long votes) {
        int members = (int) equals.stream()
                .filter(candidate -> candidate.belongsTo(category))
                .count();
        int reservedTaken = Math.min(members, reserved);
        int wantingOpen = equals.size() - reservedTaken;
        Status ofOthers = wantingOpen <= open ? Status.ELECTED : contesting(open);
        Status ofMembers = wantingOpen <= open || members <= reserved ? Status.ELECTED : contesting(open + reserved);

        List<Placing> rank = equals.stream()
                .map(candidate -> candidate.belongsTo(category)
                        ? new Placing(candidate, votes, ofMembers, ofMembers == Status.ELECTED && reservedTaken > 0)
                        : new Placing(candidate, votes, ofOthers, false))
                .sorted(Comparator.comparing(Placing::status))
                .toList();
        placings.addAll(rank);

        List<String> tied = rank.stream()
                .filter(placing -> placing.status() == Status.TIED)
                .map(placing -> placing.candidate().id())
                .toList();
        if (!tied.isEmpty()) {
            int reservedContested = ofMembers == Status.TIED ? reservedTaken : 0;
            ties.add(new Tie(open + reservedContested, reservedContested, tied));
        }
        reserved -= reservedTaken;
        open -= Math.min(open, wantingOpen);
    }

    void passOver(List<Candidate> equals, long votes) {
        equals.forEach(candidate -> placings.add(new Placing(candidate, votes, Status.NOT_ELECTED, false)));
    }

    List<Placing> placings() {
        return List.copyOf(placings);
    }

    List<Tie> ties() {
        return List.copyOf(ties);
    }

    private static Status contesting(int seats) {
        return seats > 0 ? Status.TIED : Status.NOT_ELECTED;
    }
}
