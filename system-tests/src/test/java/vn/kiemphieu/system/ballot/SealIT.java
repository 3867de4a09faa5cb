package vn.kiemphieu.system.ballot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static vn.kiemphieu.system.ballot.Vote.assertHas;
import static vn.kiemphieu.system.ballot.Vote.json;
import static vn.kiemphieu.system.harness.Round.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class SealIT {
    private static final Map<String, Object> PAPER = entry(Map.of("c1", 1000, "c2", 500));

    @Test
    void b11_straysAreListedApartAndCountAmongThePapersFound(RunningSystem system) {
        Api teller = system.staff();
        Vote round = Vote.round(Vote.meeting(system, Vote.HOLDERS));
        String spoiled = round.serial("B");
        round.replace(spoiled);
        String strays = round.close().at("/strays");

        teller.refused(409, "ballot-replaced", "PUT", round.at("/entries/" + spoiled), PAPER);
        Map<String, String> replaced = Map.of("kind", "replaced", "serial", spoiled);
        assertThat((Object) teller.post(strays, replaced)).isEqualTo(teller.post(strays, replaced));
        teller.refused(422, "wrong-stray-kind", "POST", strays, Map.of("kind", "unknown", "serial", round.serial("A")));
        teller.post(strays, Map.of("kind", "copy", "serial", round.serial("A")));
        teller.post(strays, Map.of("kind", "unknown"));
        teller.post(strays + "/S3/remove", Map.of("reason", "Ghi hai lần"));
        teller.post(strays, Map.of("kind", "unknown", "note", "Tờ rơi"));
        assertThat(teller.get(strays).findValuesAsText("id")).containsExactly("S1", "S2", "S4");
        assertHas(teller.put(round.entry("A"), PAPER), "{'valid':true}");

        teller.refused(409, "papers-differ", "POST", round.at("/seal"), Map.of("papersFound", 5));
        assertHas(teller.post(round.at("/seal"), Map.of("papersFound", 4)), "{'papers':1,'strays':3,'papersFound':4}");
        assertHas(round.count().path("valid"), "{'ballots':1}");
    }

    @Test
    void theSecondTellerSealsOnlyTheBoxThatTheFirstSaw(RunningSystem system) {
        Api first = system.as("teller");
        Api second = system.staff();
        Vote round =
                Vote.round(Vote.meeting(system, Vote.HOLDERS, "twoTellerSeal")).close();
        String seal = round.at("/seal");

        assertHas(first.post(seal), "{'sealed':false}");
        assertHas(first.post(seal), "{'sealed':false}");
        second.put(round.entry("A"), PAPER);
        assertHas(round.progress(), "{'sealRequested':null}");
        assertHas(second.post(seal, Map.of("papersFound", 1)), "{'sealed':false}");
        assertHas(first.post(seal), "{'sealed':true,'papersFound':1}");
        assertHas(round.count().path("valid"), "{'ballots':1}");
    }

    @Test
    void m4_aRecountReopensTheBoxForItsNextVersion(RunningSystem system) {
        Api staff = system.staff();
        Vote round = Vote.round(Vote.meeting(system, Vote.HOLDERS)).close();
        staff.put(round.entry("A"), PAPER);
        round.count();

        staff.post(round.path("registration", "/recount"), Map.of("decidedBy", "chair", "reason", "Có khiếu nại"));
        round.until("counting");
        staff.post(round.entry("A") + "/correct", json("{'marks':{'c3':{'written':'1000'}},'reason':'Kiểm lại'}"));
        staff.put(round.entry("B"), PAPER);
        assertHas(staff.post(round.at("/seal")), "{'version':2,'papers':2}");

        JsonNode result = staff.getUntil(
                round.path("tally", ""), counted -> counted.path("version").asInt() == 2);
        assertThat(Vote.votes(result)).isEqualTo(Map.of("c1", 1000L, "c2", 500L, "c3", 1000L));
    }

    @Test
    void anAnnulledBoxTakesNothing(RunningSystem system) {
        Api staff = system.staff();
        Vote round = Vote.round(Vote.meeting(system, Vote.HOLDERS, "phoneVoting"));
        Phone phone = Phone.of(system, round.meeting(), "A");
        String serial = round.serial("A");

        staff.post(round.path("registration", "/annul"), Map.of("reason", "Ứng viên rút"));
        round.until("annulled");

        staff.refused(409, "voting-annulled", "PUT", round.at("/entries/" + serial), PAPER);
        staff.refused(409, "voting-annulled", "POST", round.at("/seal"), null);
        phone.api().refused(409, "voting-annulled", "PUT", phone.at(serial), Phone.giving("c1", 1));

        Vote other = Vote.poll(round.meeting(), "marked-cards", List.of(Vote.ordinary("m1")))
                .close();
        assertThat(staff.refused(
                                404,
                                "unknown-ballot",
                                "PUT",
                                other.at("/entries/" + serial),
                                Map.of("choices", Map.of("m1", List.of("for"))))
                        .path("detail")
                        .asText())
                .containsAnyOf("is void", "không còn giá trị");
    }

    @Test
    void nothingChangesAfterTheMeetingHasEnded(RunningSystem system) {
        Api staff = system.staff();
        Vote round = Vote.round(Vote.meeting(system, Vote.HOLDERS)).close();
        staff.put(round.entry("A"), PAPER);
        round.count();
        staff.post(round.path("minutes", "/announce"));

        await().untilAsserted(() -> assertThat(
                        staff.send("POST", round.meeting().path("registration", "/end"), null))
                .matches(answer -> answer.succeeded()));

        await().until(() -> staff.send("POST", round.at("/seal"), null).code().equals("meeting-ended"));
        assertHas(round.progress(), "{'state':'sealed'}");
    }
}
