package vn.kiemphieu.core.resolution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Threshold;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** One question on a voting card, what it needs to pass (R1), and the codes of holders who have no say in it (R2). */
public record Matter(String id, String title, Kind kind, Threshold threshold, Base base, List<String> excludedHolders) {
    public enum Kind implements Phrase {
        ORDINARY,
        SPECIAL;

        /** Law on Enterprises, art. 148. */
        public Threshold byLaw() {
            return this == ORDINARY ? Threshold.moreThan(50) : Threshold.atLeast(65);
        }
    }

    /** R3: the shares on all cards issued, or on those returned, invalid ones included. */
    public enum Base implements Phrase {
        ATTENDING,
        ATTENDING_AND_VOTING
    }

    public Matter {
        excludedHolders = excludedHolders.stream().distinct().sorted().toList();
    }

    /** Takes from the law whatever is left out. */
    public static Matter of(
            String id,
            String title,
            Kind kind,
            @Nullable Threshold threshold,
            @Nullable Base base,
            @Nullable List<String> excludedHolders) {
        return new Matter(
                id,
                title,
                kind,
                threshold == null ? kind.byLaw() : threshold,
                base == null ? Base.ATTENDING_AND_VOTING : base,
                excludedHolders == null ? List.of() : excludedHolders);
    }

    /** What the matter needs to pass, in plain words. */
    public Message ruleInWords() {
        return (excludedHolders.isEmpty() ? PollText.PASSES : PollText.PASSES_EXCLUDING).with(threshold.words(), base);
    }
}
