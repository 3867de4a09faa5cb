package vn.kiemphieu.system.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.tally.Plays.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.TallyEvent.Counted;
import vn.kiemphieu.log.LineReader;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.log.proof.MerkleTree;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class ReceiptIT {
    @Test
    void afterTheAnnouncementOneWhoLeftCanProveTheirEntryUnderTheFingerprint(RunningSystem system) throws Exception {
        Round round = Plays.counted(system);
        Meeting meeting = round.meeting();
        Api card = Plays.card(system, meeting, "A");
        String path = meeting.path("tally", "/receipt");
        system.staff().post(meeting.path("registration", "/attendees/" + meeting.code("A") + "/leave"));
        system.staff()
                .getUntil(
                        meeting.path("tally", "/history?type=attendee-left"),
                        page -> page.path("total").asInt() == 1);

        JsonNode early = card.get(path).at("/ballots/0");
        assertThat(early.path("status").asText()).isEqualTo("awaiting-announcement");
        assertThat(List.of(early.path("proof"), early.path("result"))).allMatch(JsonNode::isNull);

        JsonNode result = Plays.announce(round).result();
        JsonNode receipt = card.get(path);

        JsonNode ballot = receipt.at("/ballots/0");
        String entry = ballot.at("/proof/entryText").asText();
        assertThat(Plays.json(entry).at("/verdict/votes/c1").asInt()).isEqualTo(1173);
        List<MerkleTree.Step> steps = List.of(Json.LOG.treeToValue(ballot.at("/proof/steps"), MerkleTree.Step[].class));
        Recorded line = LineReader.read(ballot.at("/result/line").asText().getBytes(UTF_8))
                .recorded();
        assertThat(MerkleTree.rootOf(Sha256.of(entry), steps)).isEqualTo(((Counted) line.event()).root());
        assertThat(line.hash()).isEqualTo(result.path("fingerprint").asText());
        assertThat(receipt.path("ballots")).hasSize(1);
        assertThat(receipt.toString()).doesNotContain(round.serial("B"), round.serial("C"), "Cổ đông B");
    }

    @Test
    void aReplacedBallotAndOneNotReturnedSaySoAndOnlyTheLatestCardOpensThem(RunningSystem system) {
        Round round = Plays.openRound(system);
        Meeting meeting = round.meeting();
        Api oldCard = Plays.card(system, meeting, "C");
        Object reason = Map.of("reason", "Bị rách");
        system.staff().post(meeting.path("registration", "/ballots/" + round.serial("C") + "/replace"), reason);
        system.staff().post(meeting.path("registration", "/attendees/" + meeting.code("C") + "/replace-card"), reason);
        Plays.announce(Plays.enterPapers(round).seal());
        String path = meeting.path("tally", "/receipt");

        assertThat(texts(Plays.card(system, meeting, "C").get(path).path("ballots"), "/status"))
                .containsExactly("replaced", "not-returned");
        oldCard.refused(401, "unknown-card", "GET", path, null);
        system.staff().refused(401, "no-card", "GET", path, null);
    }
}
