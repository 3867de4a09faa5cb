package vn.kiemphieu.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.core.event.AttendanceEvent;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.log.LineWriter;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.system.harness.BreakableSystem;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;

/** Records that no service wrote, put on registration's topic. */
@ExtendWith(BreakableSystem.class)
class BadRecordsIT {
    private static final List<Service> READERS = List.of(Service.BALLOT, Service.TALLY, Service.MINUTES);

    private final Clerk clerk = new Clerk(step -> {});
    private RunningSystem system;
    private Topics topics;
    private Lags lags;

    @BeforeEach
    void use(RunningSystem breakable) {
        system = breakable;
        topics = new Topics(system);
        lags = new Lags(system);
    }

    @Test
    void aBrokenRecordStopsItsMeetingAloneUntilKafkaIsFilledAnew() throws Exception {
        Meeting changed = meeting();
        Meeting unknown = meeting();
        Meeting headless = meeting();
        Meeting sound = meeting();
        topics.write(List.of(
                Topics.numbered(changed.id(), nextLines(changed, 1).get(0).replace("Tên 0", "Tên 9")),
                Topics.numbered(
                        unknown.id(),
                        withType("attendee-promoted", nextLines(unknown, 1).get(0))),
                Topics.bare(headless.id(), nextLines(headless, 1).get(0).replace("Tên 0", "Tên 9"))));

        List<Round> stopped = List.of(
                assertStopped(changed, "its bytes do not give its hash"),
                assertStopped(unknown, "unknown event attendee-promoted"),
                assertStopped(headless, "its bytes do not give its hash"));
        for (Service reader : READERS) {
            assertThat(lags.of(reader).path("stoppedMeetings").asInt()).isEqualTo(3);
        }
        assertCounts(sound.open("board").close());

        new Breaker(system).deleteKafkasData();
        lags.awaitAllCurrent();
        stopped.forEach(BadRecordsIT::assertCounts);
    }

    /** These lines are sound, so the readers keep them, though registration's database does not have them. */
    @Test
    void aGapOnlyWaitsAndShowsAsLag() throws Exception {
        Meeting meeting = meeting();
        List<ProducerRecord<String, String>> next = nextLines(meeting, 3).stream()
                .map(line -> Topics.numbered(meeting.id(), line))
                .toList();
        int before = history(meeting).path("total").asInt();

        topics.write(next.subList(1, 3));
        assertCounts(meeting().open("board").close());
        Lags.patiently().until(() -> lags.of(Service.TALLY).path("unread").asInt() == 1);
        assertThat(lags.of(Service.TALLY).path("stoppedMeetings").asInt()).isZero();
        assertThat(history(meeting).path("total").asInt()).isEqualTo(before);

        topics.write(next.subList(0, 1));
        Lags.patiently().until(() -> history(meeting).path("total").asInt() == before + 3);
        lags.awaitAllCurrent();

        // To registration this is a Kafka that is ahead of its database, as after a restore. It sees that on resuming.
        system.kill("registration");
        Lags.patiently()
                .untilAsserted(() -> assertThat(lags.of(Service.REGISTRATION)
                                .path("stoppedMeetings")
                                .asInt())
                        .isEqualTo(1));
        new Breaker(system).deleteKafkasData();
    }

    @AfterEach
    void leaveNothingStopped() {
        lags.awaitAllCurrent();
    }

    private Meeting meeting() {
        return system.newMeeting().startWith(Map.of("A", 600, "B", 400)).election("board", 1, "c1", "c2");
    }

    /** The desks and the chair go on, and each reader names the cause in place of waiting for the round. */
    private Round assertStopped(Meeting meeting, String cause) {
        Round round = meeting.open("board").close();
        for (String path : List.of(
                round.path("ballot", "/progress"), round.path("tally", ""), round.path("minutes", "/minutes"))) {
            Lags.patiently()
                    .untilAsserted(() -> assertThat(
                                    system.staff().send("GET", path, null).toString())
                            .contains("answered 503", "meeting-stopped", cause));
        }
        return round;
    }

    private static void assertCounts(Round round) {
        round.enter("A", Map.of("c1", 600));
        assertThat(round.seal().result().at("/candidates/0/votes").asLong()).isEqualTo(600);
    }

    private JsonNode history(Meeting meeting) {
        return clerk.get(
                        system.staff(), meeting.path("tally", "/history?stream=registration&order=newest"), any -> true)
                .json();
    }

    /** Sound lines that would continue the meeting's stream. */
    private List<String> nextLines(Meeting meeting, int count) {
        JsonNode last = Lags.patiently()
                .until(
                        () -> history(meeting).at("/items/0"),
                        event -> event.path("type").asText().equals("election-created"));
        StreamHead head = new StreamHead(
                Source.REGISTRATION,
                last.path("seq").asLong(),
                last.path("hash").asText());
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            var renamed = new AttendanceEvent.AttendeeRenamed(meeting.code("A"), "Tên " + i, "Gõ sai");
            var line = LineWriter.chained(meeting.id(), head, Instant.now(), "desk", renamed, null);
            head = new StreamHead(
                    Source.REGISTRATION, head.seq() + 1, line.recorded().hash());
            lines.add(new String(line.bytes(), UTF_8));
        }
        return lines;
    }

    /** As a later release might write it: a new type, under the right hash. */
    private static String withType(String type, String line) {
        String hashed = line.substring(0, line.indexOf(",\"hash\":")).replace("attendee-renamed", type);
        return hashed + ",\"hash\":\"" + Sha256.of(hashed + "}") + "\"}";
    }
}
