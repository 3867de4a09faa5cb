package vn.kiemphieu.core.seating;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.BallotOrder;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.Rules;

/**
 * What a round must know of the whole election, so that its result follows from its own terms.
 *
 * @param contenders everyone not yet elected, in this round or not, in N6 order
 * @param emptySeats seats still to be filled, in this round or later
 * @param emptyReserved those of the empty seats that are reserved, if any ever were
 * @param vacatedSeats seats that the meeting chose to leave vacant (S7)
 * @param waitingTies ties to be voted after this round (S5)
 * @param shortfallRounds shortfall rounds so far, this one included
 */
public record Standing(
        List<Candidate> contenders,
        List<Elected> elected,
        int emptySeats,
        @Nullable Reserved emptyReserved,
        int vacatedSeats,
        List<Tie> waitingTies,
        int shortfallRounds) {

    public Standing {
        contenders = BallotOrder.of(contenders);
        elected = List.copyOf(elected);
        waitingTies = List.copyOf(waitingTies);
    }

    /** The standing once a round's winners are seated. Its ties rank above any that were waiting. */
    Standing after(List<Placing> winners, List<Tie> ties) {
        List<Candidate> seated = winners.stream().map(Placing::candidate).toList();
        Stream<Elected> newcomers = winners.stream()
                .map(won -> new Elected(won.candidate().id(), won.candidate().name(), won.reservedSeat()));
        return new Standing(
                contenders.stream()
                        .filter(candidate -> !seated.contains(candidate))
                        .toList(),
                Stream.concat(elected.stream(), newcomers).toList(),
                emptySeats - seated.size(),
                reservedLess(members(seated).size()),
                vacatedSeats,
                Stream.concat(ties.stream(), waitingTies.stream()).toList(),
                shortfallRounds);
    }

    Standing vacating(int seats, int reservedSeats) {
        return new Standing(
                contenders,
                elected,
                emptySeats - seats,
                reservedLess(reservedSeats),
                vacatedSeats + seats,
                waitingTies,
                shortfallRounds);
    }

    /** S5, S6: ties come first, then a shortfall round if anyone could still take an empty seat. */
    @Nullable
    RoundTerms nextTerms(Rules rules) {
        if (!waitingTies.isEmpty()) {
            Tie tie = waitingTies.get(0);
            return new RoundTerms(
                    Purpose.TIE,
                    tie.seats(),
                    emptyReserved == null ? null : new Reserved(emptyReserved.category(), tie.reservedSeats()),
                    contenders.stream()
                            .filter(candidate -> tie.candidates().contains(candidate.id()))
                            .toList(),
                    rules,
                    opening(waitingTies.subList(1, waitingTies.size()), shortfallRounds));
        }
        boolean allReserved = emptyReserved != null && emptyReserved.seats() == emptySeats;
        List<Candidate> candidates = allReserved ? members(contenders) : contenders;
        if (emptySeats == 0 || candidates.isEmpty()) {
            return null;
        }
        return new RoundTerms(
                Purpose.SHORTFALL,
                emptySeats,
                emptyReserved,
                candidates,
                rules,
                opening(List.of(), shortfallRounds + 1));
    }

    private Standing opening(List<Tie> stillWaiting, int shortfalls) {
        return new Standing(contenders, elected, emptySeats, emptyReserved, vacatedSeats, stillWaiting, shortfalls);
    }

    private List<Candidate> members(List<Candidate> candidates) {
        Category category = emptyReserved == null ? null : emptyReserved.category();
        return candidates.stream()
                .filter(candidate -> candidate.belongsTo(category))
                .toList();
    }

    private @Nullable Reserved reservedLess(int seats) {
        return emptyReserved == null
                ? null
                : new Reserved(emptyReserved.category(), Math.max(0, emptyReserved.seats() - seats));
    }
}
