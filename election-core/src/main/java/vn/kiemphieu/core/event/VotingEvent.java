package vn.kiemphieu.core.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Decider;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.seating.RoundTerms;

/** The life of a round or a poll, and of its ballots, up to the close. */
public sealed interface VotingEvent extends RegistrationEvent, AboutBox {
    /**
     * Freezes the rules.
     *
     * @param basedOn the fingerprint of the result that called for this round; null for a first round
     * @param decision the meeting's decision to hold it, where S7 asks for one
     * @param spare the number of the spare ballot that serves for it
     */
    @EventType("round-opened")
    record RoundOpened(
            BoxId box,
            String title,
            Body body,
            RoundTerms terms,
            Counting counting,
            @Nullable String basedOn,
            @Nullable String decision,
            @Nullable MatterRef matter,
            @Nullable Integer spare)
            implements VotingEvent {}

    @EventType("poll-opened")
    record PollOpened(BoxId box, Poll poll, Counting counting) implements VotingEvent {}

    /** A5, A6. A round's first ballots come in several of these. */
    @EventType("ballots-issued")
    record BallotsIssued(BoxId box, List<Ballot> ballots) implements VotingEvent {}

    /** A7: the {@code withdrawn} serials never count. Nothing is {@code issued} where no shares are left to vote. */
    @EventType("ballots-replaced")
    record BallotsReplaced(
            BoxId box,
            List<String> withdrawn,
            List<Ballot> issued,
            Cause cause,
            Custody paper,
            @Nullable String reason) implements VotingEvent {}

    /** A8: the live ballots are now final, and add up to {@code issued}. */
    @EventType("voting-closed")
    record VotingClosed(BoxId box, Totals issued, Turnout attendance) implements VotingEvent {}

    /** Every ballot of the box is void, and so is any result of it. */
    @EventType("voting-annulled")
    record VotingAnnulled(BoxId box, String reason) implements VotingEvent {}

    /** M4: reopens the box whose result has the fingerprint {@code result}. */
    @EventType("recount-ordered")
    record RecountOrdered(
            BoxId box,
            String result,
            Decider decidedBy,
            String reason,
            @Nullable String complaint) implements VotingEvent {}

    /** Why ballots were replaced. */
    enum Cause {
        SPOILED,
        SHARES_CHANGED,
        SPLIT,
        LEFT,
        CHECK_IN_UNDONE
    }

    /** A7: the two grounds for being sure that a paper is not in the box. */
    enum Custody {
        HANDED_BACK,
        DECLARED_LOST
    }
}
