package vn.kiemphieu.registration.elections;

import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.registration.RegistrationState;

/** Where an election stands. Annulled rounds count for nothing. */
public sealed interface Stage {
    record NotOpened() implements Stage {}

    record Voting(Box round) implements Stage {}

    /** Closed, with no result yet or with a recount under way. */
    record BeingCounted(Box round) implements Stage {}

    /** The result {@code after} calls for another round (S5, S6). */
    record Pending(Results.Published after, RoundTerms terms) implements Stage {}

    record Finished(Results.Published after) implements Stage {}

    static Stage of(RegistrationState state, Election election) {
        Meeting meeting = state.meeting();
        Box round = meeting.lastRound(election.id()).orElse(null);
        if (round == null) {
            return new NotOpened();
        } else if (round.isOpen()) {
            return new Voting(round);
        }
        Results.Published result = state.results().standing(round).orElse(null);
        if (result == null) {
            return new BeingCounted(round);
        }
        return meeting.pendingAfter(round, result.round().orElseThrow(), result.fingerprint())
                .<Stage>map(terms -> new Pending(result, terms))
                .orElse(new Finished(result));
    }
}
