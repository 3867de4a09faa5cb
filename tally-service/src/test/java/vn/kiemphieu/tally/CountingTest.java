package vn.kiemphieu.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.tally.SampleLog.BOX;
import static vn.kiemphieu.tally.SampleLog.ISSUED;

import java.util.List;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.BallotEvent.CountingEnded;
import vn.kiemphieu.core.event.MeetingEvent.MeetingEnded;
import vn.kiemphieu.core.event.MinutesEvent.MinutesClosed;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.Counted;
import vn.kiemphieu.core.event.TallyEvent.LogClosed;
import vn.kiemphieu.core.event.TallyEvent.RoundCounted;
import vn.kiemphieu.core.event.VotingEvent.VotingAnnulled;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.tally.counting.Disagreement;

class CountingTest {
    private final SampleLog log = new SampleLog();

    @Test
    void theMarksAreJudgedAgainWhateverTheStoredVerdict() {
        RoundCounted counted = (RoundCounted)
                Tally.of(log.closeAndEnter(ISSUED).seal(1)).signed.get(0).event();

        assertThat(counted.result().candidates())
                .map(line -> line.id() + "=" + line.votes())
                .containsExactly("c1=600", "c2=400");
        assertThat(counted.returns().paper()).isEqualTo(new Totals(1, 600, 600));
        assertThat(counted.returns().phone()).isEqualTo(new Totals(1, 400, 400));
    }

    @Test
    void noOrderOfArrivalAndNoAnnulmentChangesAFingerprint() {
        String first =
                Tally.of(log.closeAndEnter(ISSUED).seal(1)).fingerprints().get(0);
        log.recount(first).seal(2);
        Tally inOrder = Tally.of(log);
        log.add(new VotingAnnulled(BOX, "Sai danh sách"));

        assertThat(inOrder.fingerprints()).hasSize(2).startsWith(first);
        assertThat(((Counted) inOrder.signed.get(1).event()).replaces()).isEqualTo(first);
        for (long seed = 0; seed < 50; seed++) {
            assertThat(new Tally().take(log.interleaved(seed)).fingerprints()).isEqualTo(inOrder.fingerprints());
        }
        assertThat(new Tally()
                        .take(log.stream(Source.BALLOT))
                        .take(log.stream(Source.REGISTRATION))
                        .fingerprints())
                .isEqualTo(inOrder.fingerprints());
    }

    @Test
    void aRebuiltTallyThatAgreesSignsNothing() {
        Tally first = Tally.of(log.closeAndEnter(ISSUED).seal(1));

        Tally rebuilt = new Tally().take(first.signed).take(log.interleaved(1));

        assertThat(rebuilt.signed).isEmpty();
        assertThat(rebuilt.state.counts().disagreements()).isEmpty();
    }

    @Test
    void aRebuiltTallyThatDisagreesSaysSoAndOverwritesNothing() {
        Recorded right = Tally.of(log.closeAndEnter(ISSUED).seal(1)).signed.get(0);
        Recorded wrong =
                new Tally().sign((TallyEvent) right.event(), right.time().plusSeconds(1));

        Tally rebuilt = new Tally().take(List.of(wrong)).take(log.interleaved(1));

        assertThat(rebuilt.signed).isEmpty();
        assertThat(rebuilt.state.results().versions(BOX))
                .map(Published::fingerprint)
                .containsExactly(wrong.hash());
        assertThat(rebuilt.state.counts().disagreements())
                .containsExactly(new Disagreement(BOX, 1, wrong.hash(), right.hash(), "the log gives another result"));
    }

    @Test
    void s9_aCountThatDoesNotBalanceIsNeverPublished() {
        assertRefused(log.closeAndEnter(new Totals(2, 1001, 1001)).seal(1), "S9");
    }

    @Test
    void aSealWithAnotherRootIsNeverCounted() {
        assertRefused(log.closeAndEnter(ISSUED).seal(1, 1, Sha256.of("another")), "root");
    }

    @Test
    void aSealWithOtherCountsIsNeverCounted() {
        assertRefused(log.closeAndEnter(ISSUED).seal(1, 2, log.root()), "states [2, 1, 0]");
    }

    @Test
    void theLogClosesOnceAllThreeStreamsHaveEnded() {
        Recorded end = log.add(new MeetingEnded(new Turnout(0, 0, 0, 0, "0.00", false), List.of()));
        log.add(new CountingEnded(end.hash()));
        assertThat(Tally.of(log).signed).isEmpty();

        Recorded last = log.add(new MinutesClosed(end.hash()));

        Tally tally = Tally.of(log);
        assertThat(tally.signed).map(Recorded::event).containsExactly(new LogClosed(end.hash(), tally.state.heads()));
        assertThat(tally.signed.get(0).time()).isEqualTo(last.time());
    }

    private static void assertRefused(SampleLog log, String cause) {
        Tally tally = Tally.of(log);
        assertThat(tally.signed).isEmpty();
        assertThat(tally.state.counts().disagreement(BOX, 1).orElseThrow().cause())
                .contains(cause);
    }
}
