package vn.kiemphieu.system.ballot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;

/** A round or a poll of a test's meeting, which the ballot service treats alike. */
record Vote(Meeting meeting, String box) {
    static final Map<String, Integer> HOLDERS = Map.of("A", 3000, "B", 2000, "C", 1000);

    /** A started meeting with these counting options switched on. */
    static Meeting meeting(RunningSystem system, Map<String, ? extends Number> holders, String... options) {
        Map<String, Boolean> counting = Stream.of(options).collect(Collectors.toMap(option -> option, option -> true));
        return Meeting.create(system.staff(), Map.of("counting", counting)).startWith(holders);
    }

    /** Opens a round for two seats among c1, c2 and c3. */
    static Vote round(Meeting meeting) {
        meeting.election("board", 2, "c1", "c2", "c3").open("board");
        return new Vote(meeting, "elections/board/rounds/1");
    }

    static Vote poll(Meeting meeting, String method, List<? extends Map<String, ?>> matters) {
        meeting.api()
                .post(
                        meeting.path("registration", "/polls"),
                        Map.of("id", "p1", "title", "Biểu quyết", "method", method, "matters", matters));
        Vote poll = new Vote(meeting, "polls/p1");
        meeting.api().post(poll.path("registration", "/open"));
        return poll;
    }

    static Map<String, Object> matter(String id, String kind, Map<String, ?> more) {
        Map<String, Object> matter = new HashMap<>(Map.of("id", id, "title", "Nội dung " + id, "kind", kind));
        matter.putAll(more);
        return matter;
    }

    static Map<String, Object> ordinary(String id) {
        return matter(id, "ordinary", Map.of());
    }

    /** JSON written with single quotes. */
    static JsonNode json(String text) {
        try {
            return ApiClient.JSON.readTree(text.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Requires these fields, whatever others there are. */
    static void assertHas(JsonNode answer, String fields) {
        json(fields)
                .properties()
                .forEach(field -> assertThat((Object) answer.path(field.getKey()))
                        .as("%s of %s", field.getKey(), answer)
                        .isEqualTo(field.getValue()));
    }

    String path(String service, String rest) {
        return meeting.path(service, "/" + box + rest);
    }

    String at(String rest) {
        return path("ballot", rest);
    }

    String serial(String who) {
        for (JsonNode ballot : meeting.attendee(who).path("ballots")) {
            if (ballot.path("box").asText().equals(box)) {
                return ballot.path("serial").asText();
            }
        }
        throw new AssertionError(who + " has no ballot in " + box);
    }

    String entry(String who) {
        return at("/entries/" + serial(who));
    }

    /** Replaces a ballot, and returns the new serial. */
    String replace(String serial) {
        return meeting.api()
                .post(meeting.path("registration", "/ballots/" + serial + "/replace"), Map.of("reason", "Ghi nhầm"))
                .path("serial")
                .asText();
    }

    /** Returns once the ballot service has cut voting off. */
    Vote close() {
        meeting.api().post(path("registration", "/close"));
        return until("counting");
    }

    Vote until(String state) {
        meeting.api()
                .getUntil(
                        at("/progress"),
                        progress -> progress.path("state").asText().equals(state));
        return this;
    }

    JsonNode progress() {
        return meeting.api().get(at("/progress"));
    }

    /** Seals the box and returns the tally's result. */
    JsonNode count() {
        meeting.api().post(at("/seal"));
        return meeting.api().get(path("tally", ""));
    }

    static Map<String, Long> votes(JsonNode result) {
        Map<String, Long> votes = new HashMap<>();
        result.path("candidates")
                .forEach(one ->
                        votes.put(one.path("id").asText(), one.path("votes").asLong()));
        return votes;
    }
}
