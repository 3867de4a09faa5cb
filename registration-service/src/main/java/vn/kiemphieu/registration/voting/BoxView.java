package vn.kiemphieu.registration.voting;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.seating.Purpose;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.registration.RegistrationState;

/**
 * A round or a poll's voting, as registration knows it. It says nothing of the result but that there is one.
 *
 * @param round null for a poll, as are {@code purpose}, {@code seats} and {@code spare}
 * @param version that of the result which stands or is awaited
 */
public record BoxView(
        BoxId box,
        String title,
        @Nullable Integer round,
        @Nullable Purpose purpose,
        @Nullable Integer seats,
        @Nullable Integer spare,
        List<Candidate> candidates,
        Counting counting,
        State state,
        int version,
        Totals issued,
        Stamp opened,
        @Nullable Stamp closed) {

    /** How far it has come. */
    public enum State {
        OPEN,
        CLOSED,
        COUNTED,
        ANNOUNCED,
        ANNULLED
    }

    public static BoxView of(RegistrationState state, Box box) {
        Optional<RoundTerms> terms = box.round().map(RoundOpened::terms);
        return new BoxView(
                box.id(),
                box.title(),
                box.id() instanceof BoxId.OfRound round ? round.number() : null,
                terms.map(RoundTerms::purpose).orElse(null),
                terms.map(RoundTerms::seats).orElse(null),
                box.round().map(RoundOpened::spare).orElse(null),
                terms.map(RoundTerms::candidates).orElse(List.of()),
                box.counting(),
                stateOf(state.results(), box),
                box.versionDue(),
                box.issued(),
                Stamp.of(box.opening()),
                box.close().map(Stamp::of).orElse(null));
    }

    private static State stateOf(Results results, Box box) {
        if (box.isAnnulled()) {
            return State.ANNULLED;
        }
        return results.standing(box)
                .map(result -> results.announcement(result.fingerprint()).isPresent() ? State.ANNOUNCED : State.COUNTED)
                .orElse(box.isOpen() ? State.OPEN : State.CLOSED);
    }
}
