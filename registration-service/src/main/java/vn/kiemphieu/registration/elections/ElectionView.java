package vn.kiemphieu.registration.elections;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.seating.NextRound;
import vn.kiemphieu.core.staff.Account;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.registration.RegistrationState;
import vn.kiemphieu.registration.ballots.Spares;
import vn.kiemphieu.registration.voting.BoxView;

/**
 * An election as the API shows it.
 *
 * @param next the round that is pending
 * @param basedOn the fingerprint of the result that calls for it
 * @param freeSpares the numbers of the spare ballots that no round has used
 */
public record ElectionView(
        @JsonUnwrapped Election election,
        List<String> rulesInWords,
        List<String> warnings,
        State state,
        @Nullable NextRound next,
        @Nullable String basedOn,
        List<BoxView> rounds,
        List<Integer> freeSpares) {

    /** To a role that may not see a result before its announcement, the election stays {@code counting} until then. */
    public enum State {
        NOT_OPENED,
        VOTING,
        COUNTING,
        ROUND_PENDING,
        FINISHED
    }

    static ElectionView of(RegistrationState state, Election election, Account reader, Language language) {
        Meeting meeting = state.meeting();
        Stage stage = Stage.of(state, election);
        Predicate<Results.Published> known = result -> reader.seesUnannounced()
                || state.results().announcement(result.fingerprint()).isPresent();
        Stage.Pending pending = stage instanceof Stage.Pending p && known.test(p.after()) ? p : null;
        State shown = State.COUNTING;
        if (stage instanceof Stage.NotOpened) {
            shown = State.NOT_OPENED;
        } else if (stage instanceof Stage.Voting) {
            shown = State.VOTING;
        } else if (pending != null) {
            shown = State.ROUND_PENDING;
        } else if (stage instanceof Stage.Finished finished && known.test(finished.after())) {
            shown = State.FINISHED;
        }
        return new ElectionView(
                election,
                Message.all(election.firstRound().rulesInWords(), language),
                Message.all(ElectionWarning.of(meeting, election), language),
                shown,
                pending == null ? null : pending.terms().asNextRound(),
                pending == null ? null : pending.after().fingerprint(),
                meeting.rounds(election.id()).stream()
                        .map(round -> BoxView.of(state, round))
                        .toList(),
                Spares.free(meeting));
    }
}
