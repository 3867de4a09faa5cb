package vn.kiemphieu.system.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.kiemphieu.launcher.client.Answer;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.verifier.Expected;
import vn.kiemphieu.verifier.Verifier;

/** Whatever the desks do, in whatever order, the verifier finds no share twice and nobody without a ballot they are owed. */
@ExtendWith(SharedSystem.class)
class RandomDeskIT {
    private static final int STEPS = 250;
    private static final List<String> HOLDERS = List.of("A", "B", "C", "D");

    private final Meeting meeting;
    private final Api api;
    private final List<String> attendees = new ArrayList<>();
    private final Set<String> succeeded = new TreeSet<>();
    private Random random;

    RandomDeskIT(RunningSystem system) {
        api = system.staff();
        meeting = Meeting.create(api, Map.of("convening", 3, "spareBallots", 1))
                .register(Map.of("A", 10, "B", 10, "C", 10, "D", 10, "E", 1))
                .checkIn("E")
                .start();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void a2_a7_holdUnderAnyOrderOfSteps(int seed) throws IOException {
        random = new Random(seed);
        Round board = meeting.election("board", 2, "c1", "c2").open("board", Map.of("spare", 1));
        meeting.checkInAs("first", Map.of("holder", "A"));
        attendees.add(meeting.code("first"));
        for (int step = 0; step < STEPS; step++) {
            if (step == STEPS / 2) {
                meeting.election("bks", 1, "s1").open("bks");
            }
            step();
        }
        JsonNode result = board.close().seal().result();

        assertThat(succeeded)
                .contains(
                        "attendees",
                        "proxies",
                        "revoke-proxy",
                        "take-back",
                        "leave",
                        "return",
                        "undo",
                        "replace",
                        "proxy-letters");
        assertThat(result.at("/issued/shares").asLong()).isBetween(1L, 41L);
        byte[] log = api.call("GET", meeting.path("tally", "/log"), null).bytes();
        assertThat(Verifier.verify(new ByteArrayInputStream(log), Expected.NOTHING)
                        .failure())
                .isNull();
    }

    private void step() {
        String at = "/attendees/" + pick(attendees.subList(Math.max(0, attendees.size() - 5), attendees.size()));
        if (random.nextInt(3) == 0) {
            JsonNode inPerson = api.get(meeting.path("registration", "/holders/" + pick(HOLDERS)))
                    .at("/checkIn/attendee");
            at = inPerson.isTextual() ? "/attendees/" + inPerson.asText() : at;
        }
        JsonNode attendee = api.get(meeting.path("registration", at));
        List<String> serials = attendee.path("ballots").findValuesAsText("serial");
        List<String> some =
                serials.stream().filter(serial -> random.nextBoolean()).toList();
        String ballot = "/ballots/" + (serials.isEmpty() ? "none" : pick(serials));
        Object proxies = List.of(Map.of("holder", pick(HOLDERS), "shares", 1 + random.nextInt(4)));
        List<String> held = attendee.path("holdings").findValuesAsText("holder");
        String letter = String.format(Locale.ROOT, "UQ%04d", 1 + random.nextInt(8));
        switch (random.nextInt(14)) {
            case 0 -> send("/attendees", Map.of("holder", pick(HOLDERS), "takeBack", random.nextInt(4) == 0));
            case 1 -> send("/attendees", Map.of("name", "Người nhận", "proxies", proxies));
            case 2 -> send("/attendees", Map.of("name", "Người nhận", "letters", List.of(letter)));
            case 3 ->
                send(at + "/proxies", Map.of("proxies", proxies, "handOver", random.nextBoolean(), "handedBack", some));
            case 4 ->
                send(
                        at + "/revoke-proxy",
                        Map.of("holder", pick(held.isEmpty() ? HOLDERS : held), "shares", 1, "lost", some));
            case 5 -> send(at + "/take-back", Map.of("keepProxies", random.nextBoolean(), "handedBack", some));
            case 6 -> send(at + "/leave", Map.of("handedBack", some));
            case 7 -> send(at + "/return", Map.of());
            case 8 -> send(at + "/undo", Map.of("reason", "Nhầm", "handedBack", some));
            case 9 -> send(ballot + "/replace", Map.of("reason", "Ghi nhầm"));
            case 10 -> send(ballot + "/withdraw", Map.of("reason", "Nộp lại"));
            case 11 ->
                send(
                        ballot + "/split",
                        Map.of(
                                "shares",
                                List.of(
                                        1,
                                        Math.max(
                                                1,
                                                attendee.at("/ballots/0/shares").asLong() - 1))));
            case 12 ->
                send(
                        "/proxy-letters",
                        Map.of("holder", pick(HOLDERS), "shares", 1 + random.nextInt(3), "proxyName", "Người nhận"));
            default -> send("/proxy-letters/" + letter + "/revoke", Map.of("reason", "Đổi ý"));
        }
    }

    private void send(String path, Object body) {
        Answer answer = api.send("POST", meeting.path("registration", path), body);
        assertThat(answer.status()).as("%s", answer).isLessThan(500);
        if (answer.succeeded()) {
            succeeded.add(path.substring(path.lastIndexOf('/') + 1));
            if (path.equals("/attendees")) {
                attendees.add(answer.json().path("code").asText());
            }
        }
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
