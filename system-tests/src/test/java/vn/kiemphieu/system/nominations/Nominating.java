package vn.kiemphieu.system.nominations;

import static vn.kiemphieu.system.register.Registers.at;
import static vn.kiemphieu.system.register.Registers.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;

/** The organiser's steps in the election "board" of a company with 1,000 shares. */
record Nominating(Meeting meeting) {
    static Nominating open(RunningSystem system, int seats, Map<String, ?> fields, String... candidates) {
        return new Nominating(system.newMeeting()
                .register(Map.of("A", 600, "B", 250, "C", 100, "D", 40, "E", 10))
                .election("board", seats, List.of(candidates), fields));
    }

    String path(String rest) {
        return at(meeting, "/elections/board" + rest);
    }

    JsonNode post(String rest, Map<String, ?> body) {
        return meeting.api().post(path(rest), body);
    }

    JsonNode refused(int status, String code, String rest, Map<String, ?> body) {
        return meeting.api().refused(status, code, "POST", path(rest), body);
    }

    static Map<String, Object> members(String... holders) {
        return Map.of(
                "members",
                Stream.of(holders).map(holder -> Map.of("holder", holder)).toList());
    }

    String group(String... holders) {
        return post("/groups", members(holders)).path("id").asText();
    }

    JsonNode nominate(String id, String name, String group) {
        return post("/nominations", Map.of("id", id, "name", name, "group", group));
    }

    /** Confirms all that is asked of the nominee. */
    JsonNode confirm(String id) {
        JsonNode nomination = meeting.api().get(path("/nominations/" + id));
        List<String> items = new ArrayList<>(each(nomination.path("documents"), "id"));
        items.addAll(each(nomination.path("conditions"), "id"));
        return post("/nominations/" + id + "/checklist", Map.of("confirm", items));
    }

    JsonNode list(String id) {
        confirm(id);
        return post("/nominations/" + id + "/list", Map.of());
    }

    JsonNode overview() {
        return meeting.api().with("Accept-Language", "en").get(path("/nominations"));
    }

    List<String> candidates() {
        return each(overview().path("candidates"), "id");
    }
}
