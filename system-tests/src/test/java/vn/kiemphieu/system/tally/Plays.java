package vn.kiemphieu.system.tally;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;

/** The steps that the tally's tests share. */
final class Plays {
    private Plays() {}

    /** An open round for two seats. A holds 600 shares, B 300 and C 100, and phones may vote. */
    static Round openRound(RunningSystem system) {
        Round round = Meeting.create(system.staff(), Map.of("counting", Map.of("phoneVoting", true)))
                .startWith(Map.of("A", 600, "B", 300, "C", 100))
                .election("board", 2, "c1", "c2", "c3")
                .open("board");
        awaitState(round, "open");
        return round;
    }

    /** A gives 1,173 votes to c1, B gives 587 to c2, and C's paper never comes back. */
    static Round enterPapers(Round round) {
        round.close();
        round.enter("A", Map.of("c1", 1173));
        round.enter("B", Map.of("c2", 587));
        return round;
    }

    static Round counted(RunningSystem system) {
        Round round = enterPapers(openRound(system)).seal();
        round.result();
        return round;
    }

    static Round announce(Round round) {
        awaitState(round.announce(), "announced");
        return round;
    }

    /** Orders a recount, in which B's paper turns out to be for c3. The box is left open. */
    static Round reopenAndCorrect(Round round) {
        Api api = round.meeting().api();
        api.post(round.path("registration", "/recount"), Map.of("decidedBy", "chair", "reason", "Có khiếu nại"));
        Map<String, Object> correction = new HashMap<>(Round.entry(Map.of("c3", 541)));
        correction.put("reason", "Nhập nhầm dòng");
        String path = round.path("ballot", "/entries/" + round.serial("B") + "/correct");
        await().until(() -> api.send("POST", path, correction).succeeded());
        api.getUntil(
                round.meeting().path("tally", "/history?type=entry-corrected"),
                page -> page.path("total").asInt() == 1);
        return round;
    }

    static JsonNode secondVersion(Round round) {
        return round.seal()
                .meeting()
                .api()
                .getUntil(
                        round.path("tally", ""),
                        result -> result.path("version").asInt() == 2);
    }

    static void awaitState(Round round, String state) {
        round.meeting()
                .api()
                .getUntil(
                        round.meeting().path("tally", "/boxes"),
                        boxes -> boxes.path(boxes.size() - 1)
                                .path("state")
                                .asText()
                                .equals(state));
    }

    /** The client of an attendee's phone. */
    static Api card(RunningSystem system, Meeting meeting, String who) {
        return system.anonymous().with("X-Card-Secret", meeting.secret(who));
    }

    static void voteByPhone(RunningSystem system, Round round, String who, Map<String, ?> marks) {
        Api phone = card(system, round.meeting(), who);
        String path = round.meeting().path("ballot", "/card/ballots/" + round.serial(who));
        Object vote = Map.of("marks", Round.entry(marks).get("marks"));
        await().until(() -> phone.send("PUT", path, vote).succeeded());
    }

    static List<String> texts(Iterable<JsonNode> items, String pointer) {
        List<String> texts = new ArrayList<>();
        items.forEach(item -> texts.add(item.at(pointer).asText()));
        return texts;
    }

    static JsonNode json(String text) {
        try {
            return ApiClient.JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
