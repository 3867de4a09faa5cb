package vn.kiemphieu.tally.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.box.Returns;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.TallyEvent.Counted;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.tally.TallyState;

/** One version of a result, fit for anyone once it is announced: it names no holder, attendee, ballot or account. */
public record PublicResult(
        String meeting,
        BoxId box,
        String title,
        @JsonUnwrapped Figures figures,
        Totals paper,
        Totals phone,
        long attendeesVoted,
        long holdersVoted,
        long supersededPhoneVotes,
        long replaced,
        long strays,
        int version,
        @Nullable String replaces,
        String fingerprint,
        @Nullable String signature,
        String root,
        Instant countedAt,
        @Nullable Instant announcedAt) {

    public static PublicResult of(TallyState state, Box box, Published published) {
        Counted counted = published.counted();
        Returns returns = counted.returns();
        return new PublicResult(
                box.opening().meeting(),
                box.id(),
                box.title(),
                Figures.of(box, published),
                returns.paper(),
                returns.phone(),
                returns.attendees(),
                returns.holders(),
                returns.supersededPhoneVotes(),
                returns.replaced(),
                returns.strays().size(),
                counted.version(),
                counted.replaces(),
                published.fingerprint(),
                published.signature(),
                counted.root(),
                published.time(),
                state.results()
                        .announcement(published.fingerprint())
                        .map(Stamp::time)
                        .orElse(null));
    }
}
