package vn.kiemphieu.system.faults;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import vn.kiemphieu.launcher.client.ApiClient;

/** The suite's own record of what was acknowledged, each thing named as the event that must stand for it. */
final class Notebook {
    /** Events that follow from others, and those of the register, whose upload may be repeated and replaces itself. */
    private static final Set<String> UNNOTED = Set.of(
            "holders-listed",
            "register-imported",
            "ballots-issued",
            "voting-cut-off",
            "minutes-drafted",
            "counting-ended",
            "minutes-closed",
            "log-closed",
            "log-exported");

    private final Queue<String> acknowledged = new ConcurrentLinkedQueue<>();

    void note(String event, String particulars) {
        acknowledged.add(event + " " + particulars);
    }

    /** Empty if the log has each acknowledged thing exactly once, and nothing else. */
    List<String> against(List<String> export) {
        List<String> missing = new ArrayList<>(acknowledged);
        List<String> findings = new ArrayList<>();
        for (String line : export) {
            JsonNode event = json(line);
            String type = event.path("type").asText();
            String fact = type + " " + particulars(type, event);
            if (!UNNOTED.contains(type) && !missing.remove(fact)) {
                findings.add((acknowledged.contains(fact) ? "twice: " : "never acknowledged: ") + fact);
            }
        }
        missing.forEach(fact -> findings.add("missing: " + fact));
        return findings;
    }

    private static String particulars(String type, JsonNode event) {
        JsonNode data = event.path("data");
        return switch (type) {
            case "attendee-checked-in" ->
                data.path("attendee").asText() + " " + data.path("holder").asText();
            case "holdings-changed" -> data.path("attendee").asText();
            case "ballots-replaced" ->
                data.at("/withdrawn/0").asText() + " "
                        + data.at("/issued/0/serial").asText();
            case "phone-vote-cast", "round-counted" -> event.path("hash").asText();
            case "ballot-entered" -> data.path("serial").asText() + " " + votes(event.at("/entry/verdict"));
            default -> "";
        };
    }

    static String votes(JsonNode verdict) {
        Map<String, Long> votes = new TreeMap<>();
        verdict.path("votes")
                .properties()
                .forEach(vote -> votes.put(vote.getKey(), vote.getValue().asLong()));
        return verdict.path("valid").asBoolean() ? votes.toString() : "invalid";
    }

    static JsonNode json(String line) {
        try {
            return ApiClient.JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
