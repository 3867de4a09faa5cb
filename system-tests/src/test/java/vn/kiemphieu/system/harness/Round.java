package vn.kiemphieu.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One round of a {@link Meeting}, from the ballots to the minutes. */
public record Round(Meeting meeting, String election, int number) {
    /** As in {@code path("ballot", "/seal")}. */
    public String path(String service, String rest) {
        return meeting.path(service, "/elections/" + election + "/rounds/" + number + rest);
    }

    /** The serial of an attendee's one live ballot in this round. */
    public String serial(String who) {
        List<String> serials = new ArrayList<>();
        for (JsonNode ballot : meeting.attendee(who).path("ballots")) {
            if (ballot.path("election").asText().equals(election)
                    && ballot.path("round").asInt() == number) {
                serials.add(ballot.path("serial").asText());
            }
        }
        assertThat(serials).as("the live ballots of %s", who).hasSize(1);
        return serials.get(0);
    }

    public Round close() {
        meeting.api().post(path("registration", "/close"));
        return this;
    }

    /** An entry's body. Each candidate has "ticked", "struck", or the text or number written. */
    public static Map<String, Object> entry(Map<String, ?> marks, String... defects) {
        Map<String, Object> written = new TreeMap<>();
        marks.forEach((candidate, mark) -> written.put(
                candidate,
                Set.of("ticked", "struck").contains(mark.toString())
                        ? Map.of(mark.toString(), true)
                        : Map.of("written", mark.toString())));
        return Map.of("marks", written, "defects", List.of(defects));
    }

    /** Enters an attendee's paper, and returns the verdict. */
    public JsonNode enter(String who, Map<String, ?> marks, String... defects) {
        return meeting.api().put(path("ballot", "/entries/" + serial(who)), entry(marks, defects));
    }

    public Round seal() {
        meeting.api().post(path("ballot", "/seal"));
        return this;
    }

    public JsonNode result() {
        return meeting.api().get(path("tally", ""));
    }

    public Round announce() {
        meeting.api().post(path("minutes", "/announce"));
        return this;
    }

    /** The text of the minutes' PDF in "vi" or "en". */
    public String minutes(String language) {
        return Pdf.text(meeting.api()
                .call("GET", path("minutes", "/minutes.pdf?lang=" + language), null)
                .bytes());
    }
}
