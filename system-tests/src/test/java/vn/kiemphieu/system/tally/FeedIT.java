package vn.kiemphieu.system.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static vn.kiemphieu.system.tally.Plays.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class FeedIT {
    @Test
    void aDisplayGetsThePresentStateThenProgressAndNoTotalUntilTheAnnouncement(RunningSystem system) throws Exception {
        Round round = Plays.openRound(system);
        try (Subscription display = Subscription.to(round.meeting(), system.as("display"))) {
            display.awaitEvent("box", "/state", "open");
            assertThat(display.received.stream()
                            .map(Subscription.Received::event)
                            .filter(event -> !event.equals("heartbeat")))
                    .containsExactly("meeting", "attendance", "box");
            assertThat(display.all("attendance").get(0).path("quorum").asBoolean())
                    .isTrue();

            Plays.enterPapers(round);
            assertThat(display.awaitEvent("box", "/progress/returned", "2")
                            .data()
                            .path("state")
                            .asText())
                    .isEqualTo("counting");
            String fingerprint = round.seal().result().path("fingerprint").asText();
            display.awaitEvent("box", "/state", "counted");
            assertThat(display.received.stream()
                            .map(Subscription.Received::data)
                            .toList()
                            .toString())
                    .doesNotContain("1173", "elected", fingerprint);

            round.announce();
            JsonNode result =
                    display.awaitEvent("result", "/fingerprint", fingerprint).data();
            assertThat(texts(result.path("candidates"), "/name"))
                    .containsExactly("Ứng viên c1", "Ứng viên c2", "Ứng viên c3");
            assertThat(result.at("/candidates/0/votes").asInt()).isEqualTo(1173);
            display.awaitEvent("heartbeat", "/behind", "false");
        }
    }

    @Test
    void aSubscriberCutOffMidMeetingEndsWithTheSameStateAsOneThatWasNot(RunningSystem system) throws Exception {
        Round round = Plays.announce(Plays.counted(system));
        Meeting meeting = round.meeting();
        try (Subscription steady = Subscription.to(meeting, system.as("display"))) {
            Subscription cutOff = Subscription.to(meeting, system.as("display"));
            cutOff.awaitEvent("result", "/version", "1");
            cutOff.close();

            Plays.secondVersion(Plays.reopenAndCorrect(round));
            Plays.announce(round);
            Round other = meeting.election("second", 2, "c1", "c2").open("second");
            Plays.enterPapers(other).seal().announce();
            steady.awaitEvent("result", "/election", "second");

            try (Subscription resumed = cutOff.resume(meeting, system.as("display"))) {
                resumed.awaitEvent("result", "/election", "second");
                assertThat(resumed.state()).isEqualTo(steady.state());
                assertThat(texts(resumed.all("result"), "/version")).containsExactly("1", "2", "1");
            }
        }
    }

    @Test
    void anAnnouncementReachesTwoHundredSubscribers(RunningSystem system) throws Exception {
        Round round = Plays.counted(system);
        List<Subscription> hall = new ArrayList<>();
        try {
            while (hall.size() < 200) {
                hall.add(Subscription.to(round.meeting(), system.as("display")));
            }
            hall.forEach(screen -> screen.awaitEvent("box", "/state", "counted"));

            round.announce();
            long announced = System.nanoTime();

            long last = hall.stream()
                    .mapToLong(screen ->
                            screen.awaitEvent("result", "/version", "1").nanos())
                    .max()
                    .orElseThrow();
            System.out.println("The last of 200 had it after " + (last - announced) / 1_000_000 + " ms");
            assertThat(hall).allMatch(screen -> screen.all("result").size() == 1);
        } finally {
            hall.forEach(Subscription::close);
        }
    }

    @Test
    void theFeedClosesWhenTheAccountChanges(RunningSystem system) throws Exception {
        Meeting meeting = system.newMeeting();
        RunningSystem.Staff screen = system.newStaff(List.of("display"), List.of());
        try (Subscription display = Subscription.to(meeting, screen.api())) {
            display.awaitEvent("attendance", "/shares", "0");

            system.admin().call("PATCH", "/registration/api/v1/staff/" + screen.username(), Map.of("disabled", true));

            await().until(() -> display.ended);
            assertThat(display.all("signed-out")).hasSize(1);
        }
    }
}
