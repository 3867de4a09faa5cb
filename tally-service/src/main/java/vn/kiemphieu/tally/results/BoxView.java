package vn.kiemphieu.tally.results;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.core.seating.NextRound;
import vn.kiemphieu.core.seating.Purpose;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.tally.TallyState;

/**
 * A round or a poll as every role may see it. Progress is in numbers of ballots, never in shares or votes.
 *
 * @param version the version of the result that stands or is awaited
 * @param fingerprint that of the standing result, once it is announced
 * @param next the round that is pending after the standing result, once it is announced
 */
public record BoxView(
        BoxId box,
        @Nullable String election,
        @Nullable Integer round,
        @Nullable String poll,
        String title,
        @Nullable Purpose purpose,
        @Nullable Integer seats,
        BoxState state,
        int version,
        Progress progress,
        @Nullable String fingerprint,
        @Nullable NextRound next) {

    /** {@code phoneVotes} are the live ballots with a phone vote and no paper; {@code returned} adds the papers. */
    public record Progress(long issued, long returned, long papers, long phoneVotes, long strays) {}

    /** In order of opening. */
    public static List<BoxView> all(TallyState state) {
        return state.meeting().boxes().stream().map(box -> of(state, box)).toList();
    }

    private static BoxView of(TallyState state, Box box) {
        BoxState now = BoxState.of(state, box);
        int version = BoxState.versionDue(state, box);
        Optional<Published> announced =
                state.counts().published(box.id(), version).filter(result -> now == BoxState.ANNOUNCED);
        Optional<RoundTerms> terms = box.round().map(RoundOpened::terms);
        return new BoxView(
                box.id(),
                box.id() instanceof BoxId.OfRound id ? id.election() : null,
                box.id() instanceof BoxId.OfRound id ? Integer.valueOf(id.number()) : null,
                box.poll().map(Poll::id).orElse(null),
                box.title(),
                terms.map(RoundTerms::purpose).orElse(null),
                terms.map(RoundTerms::seats).orElse(null),
                now,
                version,
                progress(box, state.counts().contents(box.id())),
                announced.map(Published::fingerprint).orElse(null),
                announced
                        .flatMap(result -> ResultView.pending(state, box, result))
                        .orElse(null));
    }

    private static Progress progress(Box box, BoxContents contents) {
        long papers = contents.papers().size();
        long phoneVotes = contents.votedByPhone().stream()
                .filter(serial ->
                        box.live(serial).isPresent() && contents.paper(serial).isEmpty())
                .count();
        return new Progress(
                box.liveBallots().size(),
                papers + phoneVotes,
                papers,
                phoneVotes,
                contents.strays().size());
    }
}
