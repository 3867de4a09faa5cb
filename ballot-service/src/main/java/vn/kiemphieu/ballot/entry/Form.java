package vn.kiemphieu.ballot.entry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.ballot.BallotBox;
import vn.kiemphieu.ballot.BoxState;
import vn.kiemphieu.ballot.marks.Marks;
import vn.kiemphieu.ballot.marks.Medium;
import vn.kiemphieu.ballot.marks.Terms;
import vn.kiemphieu.core.box.Keyed;
import vn.kiemphieu.core.event.BallotEvent.EntrySettled;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Language;

/**
 * All that a teller's screen needs after a scan.
 *
 * @param ownEntry the marks that stand, if this teller keyed them and the box is not sealed
 */
public record Form(
        BoxId box,
        String title,
        BoxState boxState,
        BallotRow ballot,
        Step step,
        Terms terms,
        List<DefectKey> defects,
        @Nullable Marks ownEntry) {

    /** What this teller does next with this paper. */
    public enum Step {
        ENTER,
        ENTER_AGAIN,
        SETTLE,
        RECORD_STRAY,
        NONE
    }

    /** B2: a defect that can be recorded, and whether it voids a paper of this box. */
    public record DefectKey(Defect id, String label, boolean voids) {}

    public static Form of(BallotBox box, String typed, String teller, Language language) {
        Ballot ballot = box.issued(typed);
        BallotRow row = BallotRow.of(box, ballot);
        Marks own = box.contents()
                .paper(ballot.serial())
                .map(Keyed::standing)
                .filter(standing -> box.state() == BoxState.COUNTING
                        && teller.equals(standing.actor())
                        && !(standing.event() instanceof EntrySettled))
                .map(standing -> Marks.of(Entries.entryOf(standing)))
                .orElse(null);
        return new Form(
                box.id(),
                box.issue().title(),
                box.state(),
                row,
                box.state() == BoxState.COUNTING ? step(row, teller) : Step.NONE,
                Terms.of(Medium.PAPER, box.issue(), ballot, language),
                defects(box.issue(), language),
                own);
    }

    private static Step step(BallotRow row, String teller) {
        return switch (row.state()) {
            case OUTSTANDING, VOTED_BY_PHONE -> Step.ENTER;
            case AWAITING_SECOND_ENTRY -> row.entries().get(0).account().equals(teller) ? Step.NONE : Step.ENTER_AGAIN;
            case DIFFERS -> Step.SETTLE;
            case REPLACED -> Step.RECORD_STRAY;
            case ENTERED -> Step.NONE;
        };
    }

    private static List<DefectKey> defects(Box box, Language language) {
        List<Defect> voiding = box.round()
                .map(round -> round.terms().rules().voidingDefects())
                .orElseGet(() -> box.poll().orElseThrow().terms().voidingDefects());
        return Arrays.stream(Defect.values())
                .map(defect -> new DefectKey(defect, defect.in(language), defect.voidsUnder(voiding)))
                .toList();
    }
}
