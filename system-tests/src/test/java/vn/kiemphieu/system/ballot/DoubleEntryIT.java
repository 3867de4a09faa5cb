package vn.kiemphieu.system.ballot;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.ballot.Vote.assertHas;
import static vn.kiemphieu.system.ballot.Vote.json;
import static vn.kiemphieu.system.harness.Round.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class DoubleEntryIT {
    private Api first;
    private Api second;
    private Meeting meeting;

    @BeforeEach
    void seatTwoTellers(RunningSystem system) {
        first = system.as("teller");
        second = system.staff();
        meeting = Vote.meeting(system, Vote.HOLDERS, "doubleEntry");
    }

    @Test
    void aDifferentTellerKeysEachPaperAgainBeforeTheSeal() {
        Vote round = Vote.round(meeting).close();
        String paper = round.entry("A");
        first.put(paper, entry(Map.of("c1", "6.000")));
        first.put(paper, entry(Map.of("c1", "6.000")));
        first.refused(409, "already-entered", "PUT", paper, entry(Map.of("c1", 1)));
        second.refused(409, "awaiting-second-entry", "POST", paper + "/correct", json("{'marks':{},'reason':'Sai'}"));

        assertHas(round.progress(), "{'entered':1,'awaitingSecondEntry':1}");
        first.refused(409, "double-entry-unsettled", "POST", round.at("/seal"), null);
        assertHas(second.get(round.at("/ballots/" + round.serial("A"))), "{'step':'enter-again','ownEntry':null}");

        second.put(paper, entry(Map.of("c1", 6000)));
        assertHas(round.progress(), "{'awaitingSecondEntry':0,'differences':0}");
        assertThat(Vote.votes(round.count())).containsEntry("c1", 6000L);
    }

    @Test
    void onlyTheFieldsThatDifferAreSettledAndNoAnswerShowsTheFirstEntry() {
        Vote round = Vote.round(meeting).close();
        String paper = round.entry("A");
        first.put(paper, entry(Map.of("c1", 1000, "c2", "2.345", "c3", 9), "unsigned"));

        JsonNode answer = second.put(paper, entry(Map.of("c1", 1000, "c2", 2354)));
        assertThat((Object) answer).isEqualTo(json("{'valid':true,'reasons':[],'votes':{'c1':1000,'c2':2354}}"));
        JsonNode listed = second.get(round.at("/ballots?state=differs"));
        assertHas(listed.at("/items/0/differences"), "{'candidates':['c2','c3'],'defects':['unsigned']}");
        assertThat(listed.toString()).doesNotContain("written");
        first.refused(409, "double-entry-unsettled", "POST", round.at("/seal"), null);
        first.refused(409, "entries-differ", "POST", paper + "/correct", json("{'marks':{},'reason':'Sai'}"));

        String settle = paper + "/settle";
        first.refused(422, "not-in-dispute", "POST", settle, json("{'marks':{'c1':{},'c2':{},'c3':{}},'defects':[]}"));
        first.refused(422, "not-in-dispute", "POST", settle, json("{'marks':{'c2':{},'c3':{}},'defects':['altered']}"));
        first.refused(422, "bad-field", "POST", settle, json("{'marks':{'c2':{}},'defects':[]}"));
        first.refused(422, "bad-field", "POST", settle, json("{'marks':{'c2':{},'c3':{}}}"));
        JsonNode settlement = json("{'marks':{'c2':{'written':'2.354'},'c3':{}},'defects':[]}");
        assertThat(List.of(first.post(settle, settlement), first.post(settle, settlement)))
                .containsOnly(json("{'valid':true,'reasons':[]}"));
        first.refused(409, "nothing-to-settle", "POST", settle, json("{'marks':{'c2':{}}}"));

        assertThat(Vote.votes(round.count())).isEqualTo(Map.of("c1", 1000L, "c2", 2354L, "c3", 0L));
    }

    @Test
    void aPollsCardIsKeyedTwiceInTheSameWay() {
        Vote poll = Vote.poll(meeting, "marked-cards", List.of(Vote.ordinary("m1"), Vote.ordinary("m2")))
                .close();
        first.put(poll.entry("A"), json("{'choices':{'m1':['for'],'m2':['for']}}"));
        second.put(poll.entry("A"), json("{'choices':{'m1':['for'],'m2':['against']}}"));

        assertHas(second.get(poll.at("/ballots?state=differs")).at("/items/0/differences"), "{'matters':['m2']}");
        second.post(poll.entry("A") + "/settle", json("{'choices':{'m2':['against']}}"));

        JsonNode matters = poll.count().path("matters");
        assertHas(matters.get(0), "{'for':3000,'against':0}");
        assertHas(matters.get(1), "{'for':0,'against':3000}");
    }
}
