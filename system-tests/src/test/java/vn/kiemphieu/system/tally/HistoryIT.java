package vn.kiemphieu.system.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.tally.Plays.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class HistoryIT {
    @Test
    void theTimelineIsPagedAndFiltered(RunningSystem system) {
        Round round = Plays.counted(system);
        Meeting meeting = round.meeting();
        JsonNode arrivals = history(meeting, "type=attendee-checked-in");
        String lastArrival = arrivals.at("/items/2/time").asText();
        String actor = arrivals.at("/items/0/actor").asText();

        JsonNode page = history(meeting, "type=attendee-checked-in&order=newest&limit=1&offset=2");
        assertThat(page.path("total").asInt()).isEqualTo(3);
        assertThat(texts(page.path("items"), "/data/holder")).containsExactly("A");
        assertThat(types(meeting, "attendee=" + meeting.code("B")))
                .containsExactly("attendee-checked-in", "ballots-issued", "ballot-entered");
        assertThat(types(meeting, "ballot=" + round.serial("C"))).containsExactly("ballots-issued");
        assertThat(types(meeting, "stream=ballot&account=" + actor))
                .containsExactly("ballot-entered", "ballot-entered", "box-sealed");
        assertThat(types(meeting, "account=nobody")).isEmpty();
        assertThat(types(meeting, "box=elections/board/rounds/1&stream=tally")).containsExactly("round-counted");
        assertThat(types(meeting, "from=" + lastArrival + "&to=" + lastArrival)).containsExactly("attendee-checked-in");
        for (String field : List.of("type", "stream", "box", "from", "order", "limit")) {
            JsonNode problem = meeting.api()
                    .refused(422, "bad-field", "GET", meeting.path("tally", "/history?" + field + "=x"), null);
            assertThat(problem.path("field").asText()).isEqualTo(field);
        }
    }

    @Test
    void aBallotsLifeShowsItsMarksOnlyAfterTheSeal(RunningSystem system) {
        Round round = Plays.enterPapers(Plays.openRound(system));
        String path = round.meeting().path("tally", "/ballots/" + round.serial("A"));

        JsonNode open =
                system.staff().getUntil(path, life -> life.path("events").size() == 2);
        assertThat(open.path("fate").asText()).isEqualTo("pending");
        assertThat(open.at("/events/1/withheld").asBoolean()).isTrue();
        assertThat(open.at("/events/1/entry").isNull()).isTrue();
        assertThat(types(round.meeting(), "ballot=1173"))
                .as("a filter finds nothing in the marks")
                .isEmpty();

        round.seal().result();
        JsonNode sealed = system.staff().get(path);
        assertThat(sealed.path("fate").asText()).isEqualTo("counted-on-paper");
        assertThat(sealed.at("/events/1/entry/verdict/votes/c1").asInt()).isEqualTo(1173);
        assertThat(texts(sealed.at("/events/0/data/ballots"), "/serial")).containsExactly(round.serial("A"));
        system.staff().refused(404, "unknown-ballot", "GET", round.meeting().path("tally", "/ballots/NONE"), null);
    }

    @Test
    void theMeetingCanBeSeenAsOfAnyMoment(RunningSystem system) {
        Meeting meeting = Plays.counted(system).meeting();

        JsonNode early = asOf(meeting, "attendee-checked-in");
        assertThat(early.at("/attendance/shares").asInt()).isEqualTo(600);
        assertThat(texts(early.at("/present/items"), "/code")).containsExactly(meeting.code("A"));
        assertThat(early.path("boxes")).isEmpty();
        JsonNode counting = asOf(meeting, "ballot-entered");
        assertThat(counting.at("/boxes/0/state").asText()).isEqualTo("counting");
        assertThat(counting.at("/boxes/0/progress/papers").asInt()).isOne();
        assertThat(counting.path("results")).isEmpty();
        assertThat(asOf(meeting, "box-sealed")
                        .at("/results/0/candidates/0/votes")
                        .asInt())
                .isEqualTo(1173);
        JsonNode chart = meeting.api().get(meeting.path("tally", "/attendance/history"));
        assertThat(texts(chart.path("points"), "/shares")).endsWith("1000");
        assertThat(chart.at("/quorum/percent").asInt()).isEqualTo(50);
    }

    @Test
    void aRebuildFromKafkaAgreesWithWhatWasPublished(RunningSystem system) {
        Round round = Plays.announce(Plays.counted(system));
        JsonNode result = round.result();

        JsonNode report = system.as("auditor").post(round.meeting().path("tally", "/rebuild"));

        assertThat(report.path("faults")).isEmpty();
        assertThat(report.path("agrees").asBoolean()).isTrue();
        for (String fingerprint : List.of("/published", "/served", "/recomputed")) {
            assertThat(texts(report.path("results"), fingerprint))
                    .containsExactly(result.path("fingerprint").asText());
        }
        assertThat(round.result()).isEqualTo(result);
    }

    private static JsonNode asOf(Meeting meeting, String firstOfType) {
        String time =
                history(meeting, "type=" + firstOfType).at("/items/0/time").asText();
        return meeting.api().get(meeting.path("tally", "/state?at=" + time));
    }

    private static List<String> types(Meeting meeting, String query) {
        return texts(history(meeting, query).path("items"), "/type");
    }

    private static JsonNode history(Meeting meeting, String query) {
        return meeting.api().get(meeting.path("tally", "/history?" + query));
    }
}
