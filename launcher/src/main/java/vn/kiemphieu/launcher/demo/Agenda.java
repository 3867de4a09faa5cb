package vn.kiemphieu.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.launcher.client.ApiClient;

/** The meeting, its committee, polls and elections, as the requests that create them. They are in agenda.json. */
record Agenda(JsonNode meeting, JsonNode committee, List<JsonNode> polls, List<JsonNode> elections) {
    static Agenda of(String id, LocalDate date) throws IOException {
        try (InputStream in = requireNonNull(Agenda.class.getResourceAsStream("agenda.json"))) {
            String text = new String(in.readAllBytes(), UTF_8)
                    .replace("$ID", id)
                    .replace("$DATE", date.toString())
                    .replace("$RECORD_DATE", date.minusDays(30).toString())
                    .replace("$LAST_YEAR", Integer.toString(date.getYear() - 1))
                    .replace("$YEAR", Integer.toString(date.getYear()))
                    .replace("$END_OF_TERM", Integer.toString(date.getYear() + 5));
            return ApiClient.JSON.readValue(text, Agenda.class);
        }
    }

    List<String> tellers() {
        return committee.findValuesAsText("name");
    }

    /** The name of a candidate, or the title of an election, poll or matter. No two share an id. */
    String label(String id) {
        return Stream.concat(polls.stream(), elections.stream())
                .flatMap(item -> Stream.concat(
                        Stream.of(item),
                        Stream.of("matters", "candidates").flatMap(list -> item.path(list).findParents("id").stream())))
                .filter(node -> node.path("id").asText().equals(id))
                .map(node -> node.path(node.has("name") ? "name" : "title").asText())
                .findFirst()
                .orElseThrow();
    }
}
