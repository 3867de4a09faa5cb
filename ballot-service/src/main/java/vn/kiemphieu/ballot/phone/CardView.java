package vn.kiemphieu.ballot.phone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.ballot.BallotBox;
import vn.kiemphieu.ballot.BallotState;
import vn.kiemphieu.ballot.BoxState;
import vn.kiemphieu.ballot.marks.Medium;
import vn.kiemphieu.ballot.marks.Terms;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.text.Language;

/**
 * What an attendance card opens. A phone polls it, so it takes time in proportion to the attendee's own ballots.
 *
 * @param voidVotes the votes that they cast on ballots replaced since (A7)
 */
public record CardView(
        String company,
        String title,
        String attendee,
        String name,
        boolean ended,
        List<OwnBallot> ballots,
        List<Receipt> voidVotes) {
    /**
     * @param terms only while voting is open
     * @param vote the marks of the {@code receipt}, if this phone cast them
     * @param paperStands whether a paper was entered, which supersedes any phone vote
     */
    public record OwnBallot(
            BoxId box,
            String title,
            BoxState state,
            String serial,
            long shares,
            long votes,
            @Nullable Terms terms,
            @Nullable Vote vote,
            @Nullable Receipt receipt,
            boolean voteAgain,
            boolean paperStands) {}

    static CardView of(BallotState state, Attendee attendee, Phone phone, Language language) {
        List<OwnBallot> ballots = new ArrayList<>();
        List<Receipt> voidVotes = new ArrayList<>();
        for (BallotBox box : state.boxes()) {
            if (box.issue().counting().phoneVoting()) {
                List<Receipt> lost = box.phoneVoters().serialsVotedBy(attendee).stream()
                        .filter(serial -> box.issue().replaced(serial).isPresent())
                        .map(serial ->
                                Receipt.of(box.contents().phoneVote(serial).orElseThrow()))
                        .toList();
                voidVotes.addAll(lost);
                box.issue()
                        .liveBallotsOf(attendee.code())
                        .forEach(ballot -> ballots.add(own(box, ballot, !lost.isEmpty(), phone, language)));
            }
        }
        MeetingDetails details = state.meeting().details();
        return new CardView(
                details.company(),
                details.title(),
                attendee.code(),
                attendee.name(),
                state.meeting().end().isPresent(),
                ballots,
                voidVotes);
    }

    private static OwnBallot own(BallotBox box, Ballot ballot, boolean lostAVote, Phone phone, Language language) {
        Optional<Recorded> last = box.contents().phoneVote(ballot.serial());
        boolean open = box.state() == BoxState.VOTING;
        return new OwnBallot(
                box.id(),
                box.issue().title(),
                box.state(),
                ballot.serial(),
                ballot.shares(),
                ballot.votes(),
                open ? Terms.of(Medium.PHONE, box.issue(), ballot, language) : null,
                last.flatMap(phone::own)
                        .map(marks -> new Vote(marks.marks(), marks.choices()))
                        .orElse(null),
                last.map(Receipt::of).orElse(null),
                open && lostAVote && last.isEmpty(),
                box.contents().paper(ballot.serial()).isPresent());
    }
}
