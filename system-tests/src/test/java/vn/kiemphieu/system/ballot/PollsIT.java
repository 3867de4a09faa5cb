package vn.kiemphieu.system.ballot;

import static vn.kiemphieu.system.ballot.Vote.assertHas;
import static vn.kiemphieu.system.ballot.Vote.json;
import static vn.kiemphieu.system.ballot.Vote.matter;
import static vn.kiemphieu.system.ballot.Vote.ordinary;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class PollsIT {
    /** A hundred million shares, so that a rounded percentage cannot show the single shares of ONE and TWO. */
    private static final Map<String, Integer> EDGES =
            Map.of("A", 49_999_999, "ONE", 1, "TWO", 1, "B", 14_999_999, "C", 35_000_000);

    private record Edge(Map<String, Object> matter, Set<String> inFavour, String expected) {}

    @Test
    void r1_eachThresholdTurnsOnOneShare(RunningSystem system) {
        Map<String, ?> atLeastHalf = Map.of("threshold", Map.of("percent", 50, "comparison", "at-least"));
        Map<String, ?> over65 = Map.of("threshold", Map.of("percent", 65, "comparison", "more-than"));
        List<Edge> edges = List.of(
                new Edge(ordinary("half"), Set.of("A", "ONE"), "{'for':50000000,'percent':'50.00','passed':false}"),
                new Edge(
                        ordinary("over-half"),
                        Set.of("A", "ONE", "TWO"),
                        "{'for':50000001,'percent':'50.00','passed':true}"),
                new Edge(
                        matter("under-65", "special", Map.of()),
                        Set.of("A", "B", "ONE"),
                        "{'for':64999999,'percent':'65.00','passed':false}"),
                new Edge(
                        matter("at-65", "special", Map.of()),
                        Set.of("A", "B", "ONE", "TWO"),
                        "{'for':65000000,'passed':true}"),
                new Edge(matter("own-under", "ordinary", atLeastHalf), Set.of("A"), "{'for':49999999,'passed':false}"),
                new Edge(
                        matter("own-at", "ordinary", atLeastHalf),
                        Set.of("A", "ONE"),
                        "{'for':50000000,'passed':true}"),
                new Edge(
                        matter("own-65", "special", over65),
                        Set.of("A", "B", "ONE", "TWO"),
                        "{'for':65000000,'passed':false}"));
        Vote poll = Vote.poll(
                        Vote.meeting(system, EDGES),
                        "marked-cards",
                        edges.stream().map(Edge::matter).toList())
                .close();

        for (String who : EDGES.keySet()) {
            Map<Object, List<String>> choices = new HashMap<>();
            edges.forEach(edge ->
                    choices.put(edge.matter().get("id"), List.of(edge.inFavour().contains(who) ? "for" : "against")));
            system.staff().put(poll.entry(who), Map.of("choices", choices));
        }

        JsonNode matters = poll.count().path("matters");
        for (int i = 0; i < edges.size(); i++) {
            assertHas(matters.get(i), "{'base':100000000}");
            assertHas(matters.get(i), edges.get(i).expected());
        }
    }

    @Test
    void r2_theBaseAndTheExcludedHoldersMoveTheEdge(RunningSystem system) {
        Vote poll = Vote.poll(
                        Vote.meeting(system, Vote.HOLDERS),
                        "marked-cards",
                        List.of(
                                ordinary("voting"),
                                matter("attending", "ordinary", Map.of("base", "attending")),
                                matter("interested", "ordinary", Map.of("excludedHolders", List.of("A")))))
                .close();
        system.staff()
                .put(poll.entry("A"), json("{'choices':{'voting':['for'],'attending':['for'],'interested':['for']}}"));
        system.staff()
                .put(
                        poll.entry("B"),
                        json("{'choices':{'voting':['against'],'attending':['against'],'interested':['no-opinion']}}"));

        JsonNode matters = poll.count().path("matters");
        assertHas(matters.get(0), "{'for':3000,'base':5000,'passed':true}");
        assertHas(matters.get(1), "{'for':3000,'base':6000,'passed':false}");
        assertHas(matters.get(2), "{'for':0,'noOpinion':2000,'base':2000,'passed':false}");
    }

    @Test
    void r3_aSpoiledMatterLeavesTheOthersStandingAndADefectVoidsAll(RunningSystem system) {
        Api teller = system.staff();
        Vote poll = Vote.poll(
                        Vote.meeting(system, Vote.HOLDERS), "marked-cards", List.of(ordinary("m1"), ordinary("m2")))
                .close();

        teller.refused(422, "unknown-matter", "PUT", poll.entry("A"), json("{'choices':{'m9':['for']}}"));
        for (String body : List.of(
                "{'choices':{'m1':['yes']}}", "{'choices':{'m1':[null]}}", "{'choices':{'m1':null}}", "{'marks':{}}")) {
            teller.refused(422, "bad-field", "PUT", poll.entry("A"), json(body));
        }
        assertHas(
                teller.put(poll.entry("A"), json("{'choices':{'m1':['for','against'],'m2':['for']}}")),
                "{'valid':false,'matters':{'m1':'invalid','m2':'for'}}");
        assertHas(
                teller.put(poll.entry("B"), json("{'choices':{'m1':['for'],'m2':['for']},'defects':['no-stamp']}")),
                "{'reasons':['no-stamp']}");

        JsonNode matters = poll.count().path("matters");
        assertHas(matters.get(0), "{'for':0,'invalid':5000,'base':5000,'passed':false}");
        assertHas(matters.get(1), "{'for':3000,'invalid':2000,'base':5000,'passed':true}");
    }

    @Test
    void raisedCardsAreScannedMatterByMatterAndTheRestCountAsFor(RunningSystem system) {
        Api teller = system.staff();
        Meeting meeting = Vote.meeting(system, Vote.HOLDERS, "doubleEntry");
        Vote poll = Vote.poll(meeting, "raised-cards", List.of(ordinary("m1"), ordinary("m2")))
                .close();
        String byCode = poll.at("/entries/" + meeting.code("B").toLowerCase(Locale.ROOT));

        teller.put(byCode, json("{'choices':{'m1':['against']}}"));
        assertHas(
                system.as("teller").put(byCode, json("{'choices':{'m2':['no-opinion']}}")),
                "{'matters':{'m1':'against','m2':'no-opinion'}}");
        teller.refused(409, "already-entered", "PUT", byCode, json("{'choices':{'m1':['no-opinion']}}"));
        teller.put(poll.entry("C"), json("{'choices':{'m1':['against']}}"));

        JsonNode matters = poll.count().path("matters");
        assertHas(matters.get(0), "{'for':3000,'against':3000,'passed':false}");
        assertHas(matters.get(1), "{'for':4000,'noOpinion':2000,'passed':true}");
    }
}
