package vn.kiemphieu.minutes.drafts;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.resolution.PollResult;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.seating.Purpose;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.seating.Standing;
import vn.kiemphieu.core.text.Message;

/** What was voted on, with its result. */
public sealed interface Subject {

    String title();

    /** @param excludedNames by code; empty for an excluded holder who was never represented */
    record OfPoll(String title, PollTerms terms, PollResult result, Map<String, String> excludedNames)
            implements Subject {
        /** R2: the holder's name and code, or the code alone. */
        public String excluded(String holder) {
            String name = excludedNames.getOrDefault(holder, "");
            return name.isEmpty() ? holder : name + " (" + holder + ")";
        }
    }

    /**
     * @param heldBy the meeting's decision to hold this round (S7)
     * @param pending the round still to be held, once the seats left vacant are taken out
     * @param reservedFor the category of the election's reserved seats
     * @param cautions S10
     */
    record OfRound(
            String title,
            int number,
            Body body,
            RoundTerms terms,
            RoundResult result,
            @Nullable Decision heldBy,
            List<EarlierRound> earlier,
            @Nullable RoundTerms pending,
            @Nullable Category reservedFor,
            List<Message> cautions)
            implements Subject {

        /** The seats of the whole election. */
        public int allSeats() {
            Standing standing = terms.standing();
            return standing.elected().size() + standing.emptySeats() + standing.vacatedSeats();
        }
    }

    /** Holds names and no totals, since an earlier round may never have been announced. */
    record EarlierRound(
            int number,
            Purpose purpose,
            int seats,
            List<String> elected,
            List<String> tied,
            @Nullable String annulment) {}
}
