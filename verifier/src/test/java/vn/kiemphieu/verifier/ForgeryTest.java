package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import vn.kiemphieu.core.text.Language;

/** Someone holds the database and the key, so every hash and signature is good. Only the recount can tell. */
class ForgeryTest {
    private static final String BOARD = "board/rounds/2";

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"shares", "ballots", "entries", "results"})
    void isCaughtAndNamed(String forged, String expected, Consumer<Forgery> edit) {
        Forgery forgery = new Forgery();
        edit.accept(forgery);

        assertThat(Logs.finding(Logs.verify(forgery.signed()))).isEqualTo(expected);
    }

    static Stream<Arguments> shares() {
        return Stream.of(
                forge("nothing", "holds", f -> {}),
                forge(
                        "a1 a register that does not add up",
                        "wrong-figure at register-imported",
                        f -> f.data("holders-listed").withObject("/holders/0").put("shares", 4001)),
                forge(
                        "a1 a stranger checks in",
                        "unknown-reference at attendee-checked-in",
                        f -> f.data("attendee-checked-in")
                                .withObject("/holdings/0")
                                .put("holder", "Z")),
                forge(
                        "a2 a share beyond the register",
                        "represented-twice at attendee-checked-in",
                        f -> f.data("attendee-checked-in")
                                .withObject("/holdings/0")
                                .put("shares", 4001)),
                forge(
                        "a2 treasury shares attend",
                        "represented-twice at attendee-checked-in",
                        f -> f.data("attendee-checked-in")
                                .withObject("/holdings/0")
                                .put("holder", "T")
                                .put("shares", 1)),
                forge(
                        "a2 a holder checks in twice",
                        "represented-twice at attendee-checked-in",
                        f -> f.copyAfter(f.event("attendee-checked-in"), f.event("attendee-checked-in"))
                                .withObject("/data")
                                .put("attendee", "D9")),
                forge(
                        "a2 shares of a letter that still waits",
                        "represented-twice at attendee-checked-in",
                        f -> f.data("attendee-checked-in", "\"letters\":[\"").putArray("letters")),
                forge(
                        "a4 a start without quorum",
                        "no-quorum at meeting-started",
                        f -> f.moveAfter(f.event("meeting-started"), f.event("attendee-checked-in"))),
                forge(
                        "a4 attendance overstated",
                        "wrong-figure at meeting-started",
                        f -> f.data("meeting-started").withObject("/attendance").put("shares", 10_100)),
                forge("a4 a close before the start", "not-started at voting-closed", f -> f.remove("meeting-started")));
    }

    static Stream<Arguments> ballots() {
        return Stream.of(
                forge(
                        "b1 extra votes",
                        "wrong-figure at ballots-issued",
                        f -> firstBallot(f).put("votes", 12_000)),
                forge(
                        "a6 shares that are not its stakes",
                        "wrong-figure at ballots-issued",
                        f -> firstBallot(f).put("shares", 6000).put("votes", 12_000)),
                forge(
                        "a6 another's shares",
                        "ballot-not-backed at ballots-issued",
                        f -> firstBallot(f).put("attendee", "D0002")),
                forge(
                        "a6 a second ballot",
                        "shares-on-two-ballots at ballots-issued",
                        f -> f.data("ballots-issued", BOARD)
                                .withArray("ballots")
                                .add(firstBallot(f).deepCopy().put("serial", "X"))),
                forge(
                        "a7 a replacement with the first left live",
                        "shares-on-two-ballots at ballots-replaced",
                        f -> f.data("ballots-replaced", "spoiled").putArray("withdrawn")),
                forge("a7 a ballot for locked shares", "shares-on-two-ballots at ballots-issued", f -> {
                    ObjectNode arrival = f.event("attendee-checked-in", "\"holder\":\"F\",\"remote\"");
                    ObjectNode ballot = firstBallot(f)
                            .deepCopy()
                            .put("serial", "X")
                            .put("shares", 600)
                            .put("votes", 1200)
                            .put("attendee", arrival.at("/data/attendee").asText());
                    ballot.withObject("/stakes/0").put("holder", "F").put("shares", 600);
                    f.copyAfter(f.event("ballots-issued", BOARD), arrival)
                            .withObject("/data")
                            .putArray("ballots")
                            .add(ballot);
                }),
                forge(
                        "a5 a latecomer gets none",
                        "ballot-owed at voting-closed",
                        f -> f.remove("ballots-issued", BOARD, "\"holder\":\"H\"")),
                forge(
                        "a8 a ballot after the close",
                        "voting-not-open at ballots-issued",
                        f -> f.copyAfter(f.event("ballots-issued", BOARD), f.event("voting-closed", BOARD))),
                forge(
                        "s8 other seats than the election's",
                        "wrong-figure at round-opened",
                        f -> f.data("round-opened").withObject("/terms").put("seats", 3)),
                forge(
                        "s5 a tied candidate left out",
                        "wrong-figure at round-opened",
                        f -> f.data("round-opened", "board/rounds/3")
                                .withArray("/terms/candidates")
                                .remove(0)),
                forge(
                        "s7 no decision",
                        "decision-missing at round-opened",
                        f -> f.data("round-opened", "\"decision\"").remove("decision")),
                forge(
                        "m3 a round on a superseded result",
                        "result-not-standing at round-opened",
                        f -> f.data("round-opened", "board/rounds/3")
                                .put("basedOn", Logs.hash("round-counted", BOARD))),
                forge(
                        "r1 a matter that failed is cited",
                        "matter-not-passed at committee-appointed",
                        f -> f.data("committee-appointed").withObject("/matter").put("matter", "m2")),
                forge(
                        "r2 an exclusion dropped",
                        "wrong-figure at poll-opened",
                        f -> f.data("poll-opened")
                                .withObject("/poll/terms/matters/1")
                                .putArray("excludedHolders")));
    }

    static Stream<Arguments> entries() {
        return Stream.of(
                forge(
                        "b11 before the cut-off",
                        "box-not-open at ballot-entered",
                        f -> f.remove("voting-cut-off", BOARD)),
                forge(
                        "b11 after the seal",
                        "box-not-open at ballot-entered",
                        f -> f.copyAfter(f.event("ballot-entered"), f.event("box-sealed"))),
                forge(
                        "b11 twice",
                        "entered-twice at ballot-entered",
                        f -> f.copyAfter(f.event("ballot-entered"), f.event("ballot-entered-again"))),
                forge("b11 a serial never issued", "unknown-reference at ballot-entered", f -> enterAs(f, "X")),
                forge(
                        "a7 a replaced ballot",
                        "ballot-not-live at ballot-entered",
                        f -> enterAs(
                                f,
                                f.data("ballots-replaced", "spoiled")
                                        .at("/withdrawn/0")
                                        .asText())),
                forge(
                        "b11 a live ballot set aside",
                        "wrong-stray at stray-recorded",
                        f -> f.data("stray-recorded")
                                .withObject("/stray")
                                .set("serial", firstBallot(f).get("serial"))),
                forge(
                        "a phone vote after the cut-off",
                        "after-cut-off at phone-vote-cast",
                        f -> f.copyAfter(f.event("phone-vote-cast"), f.event("voting-cut-off"))),
                forge(
                        "a phone vote where phones are off",
                        "phone-voting-off at phone-vote-cast",
                        f -> Stream.of(f.data("meeting-created").get("details"), f.data("poll-opened"))
                                .forEach(on -> on.withObject("/counting").put("phoneVoting", false))),
                forge(
                        "b2 a void paper called valid",
                        "wrong-figure at ballot-entered",
                        f -> f.event("ballot-entered", "unsigned")
                                .withObject("/entry/verdict")
                                .put("valid", true)),
                forge(
                        "r3 a card miscounted",
                        "wrong-figure at ballot-entered",
                        f -> f.event("ballot-entered")
                                .withObject("/entry/cardVerdict/matters")
                                .put("m1", "against")),
                forge(
                        "one teller keys twice",
                        "one-teller at ballot-entered-again",
                        f -> f.event("ballot-entered-again")
                                .set("actor", f.event("ballot-entered").get("actor"))),
                forge(
                        "a difference hidden",
                        "wrong-figure at ballot-entered-again",
                        f -> f.data("ballot-entered-again", "\"agrees\":false").put("agrees", true)),
                forge("no second keying", "double-entry-broken at box-sealed", f -> f.remove("ballot-entered-again")),
                forge(
                        "a difference never settled",
                        "double-entry-broken at box-sealed",
                        f -> f.remove("entry-settled")),
                forge(
                        "a settlement of what was not in dispute",
                        "double-entry-broken at entry-settled",
                        f -> f.event("entry-settled")
                                .withObject("/entry/paper/marks/c1")
                                .put("written", "0")
                                .put("ticked", false)
                                .put("struck", false)),
                forge("one teller seals", "one-teller at box-sealed", f -> f.remove("seal-requested")),
                forge(
                        "the seal's count",
                        "wrong-figure at box-sealed",
                        f -> f.data("box-sealed").put("papers", 9)),
                forge(
                        "an entry swapped under the root",
                        "wrong-figure at box-sealed",
                        f -> f.event("ballot-entered").withObject("/entry").put("salt", "00")),
                forge(
                        "m4 a reopening without an order",
                        "no-recount-order at box-reopened",
                        f -> f.remove("recount-ordered")));
    }

    static Stream<Arguments> results() {
        return Stream.of(
                forge(
                        "a total",
                        "wrong-result at round-counted",
                        f -> f.data("round-counted")
                                .withObject("/result/candidates/2")
                                .put("votes", 9000)),
                forge(
                        "a seat",
                        "wrong-result at round-counted",
                        f -> f.data("round-counted")
                                .withObject("/result/candidates/2")
                                .put("status", "elected")),
                forge(
                        "a tie hidden",
                        "wrong-result at round-counted",
                        f -> f.data("round-counted", "\"tied\"")
                                .withObject("/result")
                                .remove("next")),
                forge(
                        "a matter passed",
                        "wrong-result at poll-counted",
                        f -> f.data("poll-counted")
                                .withObject("/result/matters/1")
                                .put("passed", true)),
                forge(
                        "a result's time",
                        "wrong-result at poll-counted",
                        f -> f.event("poll-counted").put("time", "2020-01-01T00:00:00Z")),
                forge(
                        "an announcement of no result",
                        "wrong-citation at result-announced",
                        f -> f.data("result-announced").put("result", "0".repeat(64))),
                forge(
                        "minutes of no result",
                        "wrong-citation at minutes-drafted",
                        f -> f.data("minutes-drafted").put("result", "0".repeat(64))),
                forge(
                        "s7 an end with a round pending",
                        "unfinished at meeting-ended",
                        f -> f.removeWithWhatCitesIt("seats-left-vacant")),
                forge(
                        "an end that omits a result",
                        "wrong-figure at meeting-ended",
                        f -> f.data("meeting-ended").withArray("results").remove(0)),
                forge("a result never announced", "unfinished at log-closed", f -> f.remove("result-announced")),
                forge(
                        "an election that was held is removed",
                        "removed-after-opening at election-removed",
                        f -> f.copyAfter(f.event("election-created"), f.event("round-opened", BOARD))
                                .put("type", "election-removed")
                                .putObject("data")
                                .put("election", "board")
                                .put("reason", "Lập nhầm")),
                forge(
                        "an event after the end",
                        "after-the-end at attendee-left",
                        f -> f.copyAfter(f.event("attendee-left"), f.event("meeting-ended"))),
                forge(
                        "a closing list without a stream",
                        "wrong-heads at log-closed",
                        f -> f.data("log-closed").withArray("heads").remove(1)));
    }

    @Test
    void aWrongResultNamesTheFieldAndBothFigures() {
        Forgery forgery = new Forgery();
        forgery.data("round-counted").withObject("/result/candidates/0").put("votes", 8001);

        assertThat(Logs.verify(forgery.signed()).failure().cause().in(Language.EN))
                .endsWith("It states data.result.candidates[0].votes = 8001, but the recount gives 8000.");
    }

    private static ObjectNode firstBallot(Forgery forgery) {
        return forgery.data("ballots-issued", BOARD).withObject("/ballots/0");
    }

    private static void enterAs(Forgery forgery, String serial) {
        ObjectNode entered = forgery.event("ballot-entered", BOARD);
        entered.withObject("/data").put("serial", serial);
        entered.withObject("/entry").put("serial", serial);
    }

    private static Arguments forge(String forged, String expected, Consumer<Forgery> edit) {
        return Arguments.of(forged, expected, edit);
    }
}
