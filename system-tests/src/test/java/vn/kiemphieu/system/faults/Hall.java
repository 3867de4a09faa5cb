package vn.kiemphieu.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import vn.kiemphieu.system.faults.Script.Visitor;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.Together;

/** Plays a script from the register to the end of the meeting, and notes each thing that the system acknowledges. */
final class Hall {
    private static final int AT_ONCE = 4;
    private static final String ELECTION = "/elections/board";
    private static final String ROUND = ELECTION + "/rounds/1";

    final String id = "hall-" + UUID.randomUUID().toString().substring(0, 8);
    final Notebook notebook = new Notebook();
    final Clerk clerk;

    private final Script script;
    private final Api staff;
    private final Api phones;
    private final Map<Visitor, String> codes = new ConcurrentHashMap<>();
    private final Map<Visitor, JsonNode> ballots = new ConcurrentHashMap<>();

    Hall(RunningSystem system, Script script, Clerk clerk) {
        this.script = script;
        this.clerk = clerk;
        staff = system.staff();
        phones = system.anonymous();
    }

    void play() {
        prepare();
        sideBySide(visitor -> {
            if (!visitor.late()) {
                checkIn(visitor);
            }
        });
        step("registration", "/start", Map.of(), "meeting-started");
        step("registration", ELECTION + "/rounds", Map.of(), "round-opened");
        sideBySide(this::attend);
        step("registration", ROUND + "/close", Map.of(), "voting-closed");
        sideBySide(this::enterPaper);
        step("ballot", ROUND + "/seal", Map.of(), "box-sealed");
        JsonNode result = result();
        notebook.note("round-counted", result.path("fingerprint").asText());
        step("minutes", ROUND + "/announce", Map.of(), "result-announced");
        if (!result.path("next").isNull()) {
            step("registration", ELECTION + "/leave-vacant", Map.of("decision", "Bầu sau"), "seats-left-vacant");
        }
        step("registration", "/end", Map.of(), "meeting-ended");
    }

    JsonNode result() {
        return clerk.get(staff, path("tally", ROUND), any -> true).json();
    }

    /** Waits until the tally has the whole log. */
    List<String> export() {
        return clerk.get(staff, path("tally", "/log"), log -> log.text().contains("\"type\":\"log-closed\""))
                .text()
                .lines()
                .toList();
    }

    private void prepare() {
        Map<String, Object> meeting = new HashMap<>(Map.of("id", id, "company", "Công ty Cổ phần Bão Tố"));
        meeting.putAll(Map.of("title", "Đại hội", "place", "Huế", "date", "2027-04-20", "recordDate", "2027-03-19"));
        // A4: a third convening needs no quorum, so any seed can start.
        meeting.putAll(Map.of("convening", 3, "counting", Map.of("phoneVoting", true)));
        clerk.post(staff, "/registration/api/v1/meetings", meeting);
        notebook.note("meeting-created", "");
        clerk.change(staff, "PUT", path("registration", "/register"), script.register());
        Object candidates = Script.CANDIDATES.stream()
                .map(candidate -> Map.of("id", candidate, "name", "Ứng viên " + candidate))
                .toList();
        step(
                "registration",
                "/elections",
                Map.of(
                        "id",
                        "board",
                        "title",
                        "HĐQT",
                        "body",
                        "board",
                        "seats",
                        Script.SEATS,
                        "candidates",
                        candidates),
                "election-created");
    }

    private void checkIn(Visitor visitor) {
        JsonNode attendee = clerk.post(
                staff,
                path("registration", "/attendees"),
                Map.of("holder", visitor.holder(), "proxies", proxies(visitor.proxy())));
        codes.put(visitor, attendee.path("code").asText());
        notebook.note("attendee-checked-in", codes.get(visitor) + " " + visitor.holder());
    }

    /** What one visitor does while the round is open. */
    private void attend(Visitor visitor) {
        if (visitor.late()) {
            checkIn(visitor);
        }
        String attendee = path("registration", "/attendees/" + codes.get(visitor));
        ballots.put(visitor, clerk.get(staff, attendee, any -> true).json().at("/ballots/0"));
        if (visitor.laterProxy() != null) {
            Object request = Map.of("proxies", proxies(visitor.laterProxy()), "handedBack", List.of(serial(visitor)));
            replaced(visitor, clerk.post(staff, attendee + "/proxies", request).at("/ballots/0"));
            notebook.note("holdings-changed", codes.get(visitor));
        }
        List<Script.Vote> votes = new ArrayList<>(visitor.phoneVotes());
        if (!votes.isEmpty()) {
            voteByPhone(visitor, attendee, votes.remove(0));
        }
        if (visitor.spoils()) {
            String replace = path("registration", "/ballots/" + serial(visitor) + "/replace");
            replaced(visitor, clerk.post(staff, replace, Map.of("reason", "Ghi nhầm")));
        }
        votes.forEach(vote -> voteByPhone(visitor, attendee, vote));
    }

    private void replaced(Visitor visitor, JsonNode ballot) {
        notebook.note(
                "ballots-replaced",
                serial(visitor) + " " + ballot.path("serial").asText());
        ballots.put(visitor, ballot);
    }

    private void voteByPhone(Visitor visitor, String attendee, Script.Vote vote) {
        JsonNode link = clerk.get(staff, attendee + "/link", any -> true).json();
        Api phone = phones.with("X-Card-Secret", link.path("secret").asText())
                .with("X-Phone-Key", UUID.randomUUID().toString());
        JsonNode receipt = clerk.change(
                phone,
                "PUT",
                path("ballot", "/card/ballots/" + serial(visitor)),
                Map.of("marks", entry(visitor, vote).get("marks")));
        notebook.note("phone-vote-cast", receipt.path("hash").asText());
    }

    private void enterPaper(Visitor visitor) {
        if (visitor.paper() != null) {
            String path = path("ballot", ROUND + "/entries/" + serial(visitor));
            JsonNode verdict = clerk.change(staff, "PUT", path, entry(visitor, visitor.paper()));
            notebook.note("ballot-entered", serial(visitor) + " " + Notebook.votes(verdict));
        }
    }

    private void step(String service, String rest, Object body, String event) {
        clerk.post(staff, path(service, rest), body);
        notebook.note(event, "");
    }

    private void sideBySide(Consumer<Visitor> work) {
        Queue<Visitor> queue = new ConcurrentLinkedQueue<>(script.visitors());
        Together.run(AT_ONCE, worker -> {
            for (Visitor visitor = queue.poll(); visitor != null; visitor = queue.poll()) {
                work.accept(visitor);
            }
            return worker;
        });
    }

    private Map<String, Object> entry(Visitor visitor, Script.Vote vote) {
        return Round.entry(vote.of(ballots.get(visitor).path("votes").asLong()));
    }

    private String serial(Visitor visitor) {
        return ballots.get(visitor).path("serial").asText();
    }

    private static List<Object> proxies(String holder) {
        return holder == null ? List.of() : List.of(Map.of("holder", holder));
    }

    private String path(String service, String rest) {
        return "/" + service + "/api/v1/meetings/" + id + rest;
    }
}
