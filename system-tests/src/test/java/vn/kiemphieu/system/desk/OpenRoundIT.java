package vn.kiemphieu.system.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** A6, A7: what the desk's changes do to the ballots of a round that is open. */
@ExtendWith(SharedSystem.class)
class OpenRoundIT {
    private final Meeting meeting;
    private final Desk desk;
    private final Round round;

    OpenRoundIT(RunningSystem system) {
        meeting = system.newMeeting()
                .register(Map.of("A", 6000, "B", 3000, "C", 1000))
                .checkIn("A")
                .start();
        desk = new Desk(meeting);
        desk.proxy("P", "B", 1000);
        round = meeting.election("board", 2, "c1", "c2", "c3").open("board");
    }

    @Test
    void a7_aPaperThatMayBeInTheBoxStandsAndLocksItsSharesForThatRoundAlone() {
        JsonNode holder = meeting.checkInAs("B", Map.of("holder", "B", "takeBack", true));

        assertThat(holder.path("shares").asLong()).isEqualTo(3000);
        assertThat(holder.at("/locked/0/shares").asLong()).isEqualTo(1000);
        assertThat(desk.ballots("B")).containsExactly(2000L);
        assertThat(desk.ballots("P")).containsExactly(1000L);

        round.close().enter("P", Map.of("c1", 2000));
        JsonNode result = round.seal().result();
        assertThat(result.at("/issued/shares").asLong()).isEqualTo(9000);
        assertThat(result.at("/candidates/0/votes").asLong()).isEqualTo(2000);
        meeting.open("board");
        assertThat(desk.ballots("B")).containsExactly(2000L, 3000L);
        assertThat(desk.ballots("P")).containsExactly(1000L);
    }

    @Test
    void a7_aPaperHandedBackFreesItsSharesForTheHolder() {
        String serial = round.serial("P");

        meeting.checkInAs("B", Map.of("holder", "B", "takeBack", true, "handedBack", List.of(serial)));

        assertThat(desk.ballots("B")).containsExactly(3000L);
        assertThat(desk.ballots("P")).isEmpty();
        round.close();
        meeting.api()
                .refused(
                        409,
                        "ballot-replaced",
                        "PUT",
                        round.path("ballot", "/entries/" + serial),
                        Round.entry(Map.of()));
    }

    @Test
    void a7_aPaperThatTurnsUpLaterUnlocksItsShares() {
        meeting.checkIn("B");
        String serial = round.serial("P");
        desk.step("P", "revoke-proxy", Map.of("holder", "B"));
        assertThat(desk.ballots("B")).containsExactly(2000L);
        meeting.api()
                .refused(
                        409, "nothing-to-replace", "POST", desk.ballot(serial, "replace"), Map.of("reason", "Nộp lại"));

        meeting.api().post(desk.ballot(serial, "withdraw"), Map.of("reason", "Nộp lại"));

        assertThat(desk.ballots("B")).containsExactly(2000L, 1000L);
    }

    @Test
    void a7_lockedSharesAreNotTakenFromAProxyWhoIsStillExpected() {
        String letter = meeting.api()
                .post(
                        meeting.path("registration", "/proxy-letters"),
                        Map.of("holder", "B", "shares", 500, "proxyName", "Người Q"))
                .path("id")
                .asText();
        desk.step("P", "revoke-proxy", Map.of("holder", "B"));

        meeting.checkIn("B");
        meeting.checkInAs("Q", Map.of("name", "Người Q", "letters", List.of(letter)));

        assertThat(desk.ballots("B")).containsExactly(1500L);
        assertThat(desk.ballots("Q")).containsExactly(500L);
    }

    @Test
    void a7_aNewProxyReplacesAPaperHandedBackAndOtherwiseAddsABallot() {
        desk.step(
                "A",
                "proxies",
                Map.of(
                        "proxies",
                        List.of(Map.of("holder", "C", "shares", 400)),
                        "handedBack",
                        List.of(round.serial("A"))));
        assertThat(desk.ballots("A")).containsExactly(6400L);

        desk.step("A", "proxies", Map.of("proxies", List.of(Map.of("holder", "C"))));
        assertThat(desk.ballots("A")).containsExactly(6400L, 600L);
    }

    @Test
    void a7_leavingAndReturningNeverGivesASecondBallot() {
        String standing = round.serial("A");
        desk.step("A", "leave", Map.of());
        desk.step("A", "return", Map.of());
        assertThat(round.serial("A")).isEqualTo(standing);

        desk.step("A", "leave", Map.of("lost", List.of(standing)));
        assertThat(desk.ballots("A")).isEmpty();
        desk.step("A", "return", Map.of());
        assertThat(round.serial("A")).isNotEqualTo(standing);
    }

    @Test
    void a7_undoingACheckInDoesNotDoubleItsVote() {
        desk.step("A", "undo", Map.of("reason", "Nhầm người"));

        JsonNode again = meeting.checkInAs("again", Map.of("holder", "A"));

        assertThat(again.path("ballots")).isEmpty();
        assertThat(desk.ballots("A")).containsExactly(6000L);
    }

    @Test
    void a7_onlyThePapersOfThoseConcernedCanBeGivenUp() {
        desk.refused(422, "not-their-ballot", "A", "leave", Map.of("handedBack", List.of(round.serial("P"))));

        assertThat(desk.present()).isEqualTo(7000);
    }

    @Test
    void a6_aSplitBallotAddsUpAndEachPartCountsAlone() {
        String whole = round.serial("A");
        meeting.api()
                .refused(
                        422,
                        "parts-do-not-add-up",
                        "POST",
                        desk.ballot(whole, "split"),
                        Map.of("shares", List.of(1000, 4999)));

        JsonNode parts = meeting.api()
                .post(desk.ballot(whole, "split"), Map.of("shares", List.of(1000, 5000)))
                .path("ballots");
        JsonNode replaced = meeting.api()
                .post(desk.ballot(parts.at("/0/serial").asText(), "replace"), Map.of("reason", "Ghi nhầm"));

        assertThat(desk.ballots("A")).containsExactly(5000L, 1000L);
        round.close();
        JsonNode verdict = meeting.api()
                .put(
                        round.path(
                                "ballot", "/entries/" + replaced.path("serial").asText()),
                        Round.entry(Map.of("c1", 2001)));
        assertThat(verdict.at("/reasons/0").asText()).isEqualTo("over-vote");
    }

    @Test
    void a5_aClosedRoundIsLeftAlone() {
        String serial = round.serial("P");
        round.close();

        meeting.api()
                .refused(409, "voting-closed", "POST", desk.ballot(serial, "replace"), Map.of("reason", "Ghi nhầm"));
        meeting.checkInAs("B", Map.of("holder", "B", "takeBack", true));

        assertThat(round.serial("P")).isEqualTo(serial);
        assertThat(desk.ballots("B")).isEmpty();
    }

    @Test
    void r1_aRaisedCardDoesNotCountAsForOnceItsAttendeeHasLeft() {
        Object matter = Map.of("id", "m", "title", "Chương trình họp", "kind", "ordinary");
        meeting.api()
                .post(
                        meeting.path("registration", "/polls"),
                        Map.of("id", "p", "title", "Thủ tục", "method", "raised-cards", "matters", List.of(matter)));
        meeting.api().post(meeting.path("registration", "/polls/p/open"));

        desk.step("P", "leave", Map.of());

        assertThat(meeting.api()
                        .post(meeting.path("registration", "/polls/p/close"))
                        .at("/issued/shares")
                        .asLong())
                .isEqualTo(6000);
        assertThat(desk.ballots("P")).containsExactly(1000L);
    }
}
