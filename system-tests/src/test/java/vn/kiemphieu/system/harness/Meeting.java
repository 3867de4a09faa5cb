package vn.kiemphieu.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A small meeting, played step by step. A holder who comes in person is known here by the holder's code. */
public final class Meeting {
    private final Api api;
    private final String id;
    private final Map<String, String> attendees = new ConcurrentHashMap<>();

    private Meeting(Api api, String id) {
        this.api = api;
        this.id = id;
    }

    /** Creates a meeting, with {@code fields} added to the usual ones or in their place. */
    public static Meeting create(Api api, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "id", "agm-" + UUID.randomUUID().toString().substring(0, 8),
                "company", "Công ty Cổ phần Sông Xanh",
                "title", "Đại hội đồng cổ đông thường niên 2027",
                "date", "2027-04-20",
                "place", "Đà Nẵng",
                "recordDate", "2027-03-19"));
        body.putAll(fields);
        api.post("/registration/api/v1/meetings", body);
        return new Meeting(api, body.get("id").toString());
    }

    /** The same meeting through another client, as after a restart on another port. */
    public Meeting through(Api other) {
        Meeting same = new Meeting(other, id);
        same.attendees.putAll(attendees);
        return same;
    }

    public String id() {
        return id;
    }

    public Api api() {
        return api;
    }

    /** As in {@code path("registration", "/attendance")}. */
    public String path(String service, String rest) {
        return "/" + service + "/api/v1/meetings/" + id + rest;
    }

    /** Uploads a register of these codes and shares. A holder is named "Cổ đông CODE". */
    public Meeting register(Map<String, ? extends Number> holders) {
        StringBuilder csv = new StringBuilder("Mã cổ đông,Họ và tên,Số ĐKSH,Số cổ phần\n");
        long idNumber = 79_100_000_000L;
        for (String code : new TreeSet<>(holders.keySet())) {
            csv.append("%s,Cổ đông %s,%012d,%s\n".formatted(code, code, ++idNumber, holders.get(code)));
        }
        api.put(path("registration", "/register"), csv.toString().getBytes(UTF_8));
        return this;
    }

    /** Checks these holders in, in person. */
    public Meeting checkIn(String... holders) {
        for (String holder : holders) {
            checkInAs(holder, Map.of("holder", holder));
        }
        return this;
    }

    /** Checks in any attendee, who is known from then on as {@code who}. */
    public JsonNode checkInAs(String who, Object request) {
        JsonNode attendee = api.post(path("registration", "/attendees"), request);
        attendees.put(who, attendee.path("code").asText());
        return attendee;
    }

    public Meeting start() {
        api.post(path("registration", "/start"));
        return this;
    }

    /** Registers these holders, checks them all in and starts the meeting. */
    public Meeting startWith(Map<String, ? extends Number> holders) {
        return register(holders)
                .checkIn(new TreeSet<>(holders.keySet()).toArray(String[]::new))
                .start();
    }

    /** The code that the desk gave to an attendee. */
    public String code(String who) {
        return requireNonNull(attendees.get(who), who + " has not checked in");
    }

    public JsonNode attendee(String who) {
        return api.get(path("registration", "/attendees/" + code(who)));
    }

    /** The secret on an attendee's card. */
    public String secret(String who) {
        return api.get(path("registration", "/attendees/" + code(who) + "/link"))
                .path("secret")
                .asText();
    }

    /** Creates an election of the board under the default rules. A candidate is named "Ứng viên ID". */
    public Meeting election(String election, int seats, String... candidates) {
        return election(election, seats, List.of(candidates), Map.of());
    }

    /** The same, with {@code fields} such as {@code rules} added or replaced. */
    public Meeting election(String election, int seats, List<String> candidates, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(
                Map.of("id", election, "title", "Bầu Hội đồng quản trị", "body", "board", "seats", seats));
        body.put(
                "candidates",
                candidates.stream()
                        .map(c -> Map.of("id", c, "name", "Ứng viên " + c))
                        .toList());
        body.putAll(fields);
        api.post(path("registration", "/elections"), body);
        return this;
    }

    /** Opens an election's next round. */
    public Round open(String election) {
        return open(election, Map.of());
    }

    public Round open(String election, Object request) {
        JsonNode opened = api.post(path("registration", "/elections/" + election + "/rounds"), request);
        return new Round(this, election, opened.path("round").asInt());
    }
}
