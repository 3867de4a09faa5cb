package vn.kiemphieu.tally.history;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent.HoldersListed;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.log.EventTypes;
import vn.kiemphieu.tally.order.Cut;

/**
 * One event on the timeline.
 *
 * @param seq null for the tally's events
 * @param omitted the holders or ballots of a long list that are left out of {@code data}; the export has them all
 * @param withheld whether it has an entry that no seal covers yet
 */
public record Item(
        Source stream,
        @Nullable Long seq,
        String type,
        Instant time,
        @Nullable String actor,
        String hash,
        Event data,
        int omitted,
        @Nullable Entry entry,
        boolean withheld) {

    private static final int LONGEST_LIST = 20;

    static Item of(Recorded recorded, Cut cut, Predicate<Ballot> wanted) {
        Event data = recorded.event();
        int omitted = 0;
        if (data instanceof BallotsIssued all) {
            List<Ballot> shown =
                    all.ballots().stream().filter(wanted).limit(LONGEST_LIST).toList();
            omitted = all.ballots().size() - shown.size();
            data = new BallotsIssued(all.box(), shown);
        } else if (data instanceof HoldersListed all) {
            List<Stake> shown = all.holders().stream().limit(LONGEST_LIST).toList();
            omitted = all.holders().size() - shown.size();
            data = new HoldersListed(shown);
        }
        boolean withheld = cut.withholds(recorded);
        return new Item(
                recorded.stream(),
                recorded.stream().chained() ? Long.valueOf(recorded.seq()) : null,
                EventTypes.of(data).value(),
                recorded.time(),
                recorded.actor(),
                recorded.hash(),
                data,
                omitted,
                withheld ? null : recorded.entry(),
                withheld);
    }
}
