package vn.kiemphieu.system.ballot;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.ballot.Vote.assertHas;
import static vn.kiemphieu.system.ballot.Vote.json;
import static vn.kiemphieu.system.harness.Round.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.system.harness.Together;

@ExtendWith(SharedSystem.class)
class EntriesIT {
    private static final Map<String, Object> PAPER = entry(Map.of("c1", "2.500", "c2", 1000));

    private RunningSystem system;
    private Api teller;
    private Vote round;

    @BeforeEach
    void openARound(RunningSystem running) {
        system = running;
        teller = system.as("teller");
        round = Vote.round(Vote.meeting(system, Vote.HOLDERS));
    }

    @Test
    void b11_papersAreEnteredBetweenTheCloseAndTheSeal() {
        teller.refused(409, "voting-open", "PUT", round.entry("A"), PAPER);
        teller.refused(409, "voting-open", "POST", round.at("/seal"), null);
        teller.refused(409, "voting-open", "PUT", "/ballot/api/v1/meetings/unheard/polls/p/entries/X", PAPER);
        round.close();

        JsonNode verdict = teller.put(round.entry("A"), PAPER);
        assertThat((Object) verdict).isEqualTo(json("{'valid':true,'reasons':[],'votes':{'c1':2500,'c2':1000}}"));
        assertThat((Object) teller.put(round.entry("A"), PAPER)).isEqualTo(verdict);
        teller.refused(409, "already-entered", "PUT", round.entry("A"), entry(Map.of("c1", 1)));
        assertHas(
                teller.put(round.entry("B"), entry(Map.of("c1", 4001), "unsigned")),
                "{'valid':false,'reasons':['unsigned','over-vote'],'votes':{}}");

        JsonNode seal = teller.post(round.at("/seal"));
        assertHas(seal, "{'sealed':true,'version':1,'papers':2}");
        assertThat((Object) teller.post(round.at("/seal"))).isEqualTo(seal);
        teller.refused(409, "box-sealed", "PUT", round.entry("C"), PAPER);
        teller.refused(409, "box-sealed", "POST", round.entry("A") + "/remove", Map.of("reason", "Nhầm"));
        assertThat(Vote.votes(round.count())).isEqualTo(Map.of("c1", 2500L, "c2", 1000L, "c3", 0L));
    }

    @Test
    void b4_aTellersSlipIsRefusedAndRecordsNothing() {
        String paper = round.close().entry("A");

        assertHas(
                teller.refused(422, "unreadable-number", "PUT", paper, entry(Map.of("c2", "hai nghìn"))),
                "{'field':'marks.c2.written'}");
        teller.refused(422, "unknown-candidate", "PUT", paper, entry(Map.of("c9", 1)));
        teller.refused(422, "bad-field", "PUT", paper, null);
        for (String body : List.of("{'choices':{}}", "{'marks':{'c1':null}}", "{'marks':{},'defects':['torn']}")) {
            teller.refused(422, "bad-field", "PUT", paper, json(body));
        }
        system.as("desk").refused(403, "wrong-role", "PUT", paper, PAPER);
        assertHas(round.progress(), "{'entered':0}");
    }

    @Test
    void aSerialIsReadAsPeopleTypeItAndASlipIsToldFromAStranger() {
        String serial = round.serial("A");
        String ofPoll = Vote.poll(round.meeting(), "marked-cards", List.of(Vote.ordinary("m1")))
                .serial("A");
        String entries = round.close().at("/entries/");

        teller.put(
                entries
                        + Serial.grouped(serial)
                                .toLowerCase(Locale.ROOT)
                                .replace('0', 'o')
                                .replace('1', 'l')
                                .replaceFirst("-", "%20"),
                PAPER);
        String slip = (serial.startsWith("A") ? "B" : "A") + serial.substring(1);
        assertHas(teller.refused(404, "unknown-ballot", "PUT", entries + slip, PAPER), "{'cause':'typing-slip'}");
        assertHas(
                teller.refused(404, "unknown-ballot", "PUT", entries + Serial.of(7), PAPER),
                "{'cause':'never-issued'}");
        assertHas(
                teller.refused(404, "unknown-ballot", "PUT", entries + ofPoll, PAPER),
                "{'cause':'other-box','box':'polls/p1'}");
        assertHas(round.progress(), "{'entered':1}");
    }

    @Test
    void aScanGivesTheFormAndNeverAnotherTellersMarks() {
        String form = round.close().meeting().path("ballot", "/ballots/" + round.serial("A"));

        JsonNode blank = teller.get(form);
        assertHas(blank, "{'box':'elections/board/rounds/1','step':'enter','ownEntry':null}");
        assertHas(blank.path("ballot"), "{'name':'Cổ đông A','shares':3000,'votes':6000,'state':'outstanding'}");
        assertThat(blank.at("/terms/candidates").findValuesAsText("id")).containsExactly("c1", "c2", "c3");
        assertThat(blank.path("defects"))
                .filteredOn(defect -> !defect.path("voids").asBoolean())
                .extracting(defect -> defect.path("id").asText())
                .containsExactly("no-full-name");

        teller.put(round.entry("A"), PAPER);
        assertThat(teller.get(form).at("/ownEntry/marks/c1/written").asText()).isEqualTo("2.500");
        assertHas(system.staff().get(form), "{'step':'none','ownEntry':null}");
    }

    @Test
    void aPreviewJudgesWithoutRecording() {
        String preview = round.close().entry("C") + "/preview";

        JsonNode over = teller.post(preview, PAPER);
        assertHas(over.path("sum"), "{'used':3500,'available':2000,'left':-1500,'overVote':true}");
        assertHas(over.path("verdict"), "{'valid':false,'reasons':['over-vote']}");
        JsonNode halfTyped = teller.post(preview, entry(Map.of("c1", 500, "c2", "1.")));
        assertHas(halfTyped.path("sum"), "{'used':500}");
        assertHas(halfTyped.path("slip"), "{'code':'unreadable-number','field':'marks.c2.written'}");
        assertHas(round.progress(), "{'entered':0}");
    }

    @Test
    void anEntryIsCorrectedOrRemovedWithAReason() {
        round.close();
        teller.put(round.entry("A"), PAPER);
        teller.put(round.entry("B"), PAPER);

        teller.refused(422, "bad-field", "POST", round.entry("A") + "/correct", json("{'marks':{},'reason':' '}"));
        teller.post(
                round.entry("A") + "/correct", json("{'marks':{'c3':{'written':'5200'}},'reason':'Nhập nhầm dòng'}"));
        teller.refused(409, "already-entered", "PUT", round.entry("A"), PAPER);
        assertHas(
                teller.post(round.entry("B") + "/remove", Map.of("reason", "Nhầm số sê-ri")),
                "{'state':'outstanding'}");
        teller.refused(409, "not-entered", "POST", round.entry("B") + "/remove", Map.of("reason", "Nhầm số sê-ri"));

        JsonNode result = round.count();
        assertThat(Vote.votes(result)).isEqualTo(Map.of("c1", 0L, "c2", 0L, "c3", 5200L));
        assertHas(result.path("notReturned"), "{'ballots':2}");
    }

    @Test
    void ofTellersRacingWithOneSerialOnlyOneIsRecorded() {
        String paper = round.close().entry("A");

        List<Integer> statuses = Together.run(
                16, i -> teller.send("PUT", paper, entry(Map.of("c1", i))).status());

        assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
        assertThat(Vote.votes(round.count())).containsEntry("c1", (long) statuses.indexOf(200));
    }

    @Test
    void progressSaysWhosePapersAreOutstandingAndNoTotals() {
        teller.put(round.close().entry("A"), PAPER);

        JsonNode boxes = system.as("display").get(round.meeting().path("ballot", "/boxes"));
        assertHas(boxes.get(0), "{'state':'counting','issued':3,'entered':1,'outstanding':2}");
        assertThat(boxes.toString()).doesNotContain("c1", "votes");
        JsonNode outstanding = system.as("chair").get(round.at("/ballots?state=outstanding"));
        assertThat(outstanding.findValuesAsText("name")).containsExactly("Cổ đông B", "Cổ đông C");
    }
}
