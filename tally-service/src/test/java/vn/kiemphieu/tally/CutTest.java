package vn.kiemphieu.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.tally.SampleLog.BOX;
import static vn.kiemphieu.tally.SampleLog.ISSUED;

import java.util.List;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.event.MinutesEvent.ResultAnnounced;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.tally.order.Cut;
import vn.kiemphieu.tally.order.Place;
import vn.kiemphieu.tally.results.Announcement;
import vn.kiemphieu.tally.results.BoxState;
import vn.kiemphieu.tally.results.BoxView;

class CutTest {
    private final SampleLog log = new SampleLog().closeAndEnter(ISSUED).seal(1);
    private final List<Recorded> registration = log.stream(Source.REGISTRATION);
    private final List<Recorded> ballot = log.stream(Source.BALLOT);

    @Test
    void aStreamIsCutBeforeItsFirstEventThatCitesOneNotArrived() {
        Tally tally = new Tally().take(ballot).take(registration.subList(0, 2));
        assertThat(cut(tally).end(Source.BALLOT))
                .as("before the phone vote's ballot")
                .isZero();

        tally.take(registration.subList(2, 3));
        assertThat(cut(tally).end(Source.BALLOT)).as("before the close").isEqualTo(1);
        assertThat(cut(tally).withholds(ballot.get(0)))
                .as("a vote whose seal is cut off")
                .isTrue();

        tally.take(registration.subList(3, 4));
        assertThat(cut(tally).end(Source.BALLOT)).isEqualTo(ballot.size());
        assertThat(cut(tally).withholds(ballot.get(0))).isFalse();
    }

    @Test
    void whatRestsOnAnEventThatIsCutOffIsCutOffToo() {
        Recorded result = Tally.of(log).signed.get(0);
        log.add(new ResultAnnounced(BOX, result.hash()));
        log.recount(result.hash());

        Cut cut = cut(new Tally().take(List.of(result)).take(registration).take(log.stream(Source.MINUTES)));

        assertThat(cut.holds(new Place(Source.TALLY, 1))).isFalse();
        assertThat(cut.end(Source.MINUTES)).isZero();
        assertThat(cut.end(Source.REGISTRATION)).isEqualTo(registration.size() - 1);
    }

    @Test
    void anAnnouncementWaitsForItsResult() {
        log.add(new ResultAnnounced(BOX, Tally.of(log).fingerprints().get(0)));
        Tally tally = new Tally().take(log.stream(Source.MINUTES)).take(registration);
        assertThat(Announcement.all(tally.state)).isEmpty();
        assertThat(BoxView.all(tally.state)).map(BoxView::state).containsExactly(BoxState.CLOSING);

        tally.take(ballot);

        assertThat(Announcement.all(tally.state)).map(Announcement::seq).containsExactly(1L);
        assertThat(BoxView.all(tally.state)).map(BoxView::state).containsExactly(BoxState.ANNOUNCED);
    }

    private static Cut cut(Tally tally) {
        return tally.state.citations().cut();
    }
}
