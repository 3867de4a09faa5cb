package vn.kiemphieu.core.resolution;

import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.core.judging.Instructions;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** All that is needed to print, judge and count one poll. {@code voidingDefects} are besides the five of B2. */
public record PollTerms(List<Matter> matters, Method method, List<Defect> voidingDefects) {
    /** Cards are marked and handed in, or raised, in which case only those not in favour are entered. */
    public enum Method implements Phrase {
        MARKED_CARDS,
        RAISED_CARDS
    }

    public PollTerms {
        if (matters.isEmpty() || matters.stream().map(Matter::id).distinct().count() < matters.size()) {
            throw new IllegalArgumentException("matters must be at least one, with different ids");
        }
        matters = List.copyOf(matters);
        voidingDefects = Defect.inOrder(voidingDefects);
    }

    /** With the voiding defects of the default preset. */
    public static PollTerms of(List<Matter> matters, Method method) {
        return new PollTerms(matters, method, Preset.LAW_2020.rules().voidingDefects());
    }

    public boolean isByRaisedCards() {
        return method == Method.RAISED_CARDS;
    }

    /** How to vote, for printing on the card. */
    public List<Message> instructions() {
        List<Message> steps = new ArrayList<>();
        steps.add(PollText.ONE_VOTE_PER_SHARE.with());
        if (isByRaisedCards()) {
            steps.add(PollText.RAISE_YOUR_CARD.with());
        } else {
            steps.add(PollText.TICK_ONE_BOX.with());
            steps.addAll(Instructions.avoiding(voidingDefects));
        }
        return List.copyOf(steps);
    }
}
