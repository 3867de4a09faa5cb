package vn.kiemphieu.tally.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import vn.kiemphieu.log.json.Json;

/** One server-sent event but for its id, written once for all subscribers. */
record Frame(String text) {

    /** Compact JSON has no line break, so it fits one data field. */
    static Frame of(ObjectMapper json, String event, Object data) {
        return new Frame("event: " + event + "\ndata: " + new String(Json.bytes(json, data), UTF_8) + "\n\n");
    }
}
