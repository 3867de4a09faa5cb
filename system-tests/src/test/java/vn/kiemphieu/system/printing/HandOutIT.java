package vn.kiemphieu.system.printing;

import static com.google.zxing.BarcodeFormat.CODE_128;
import static com.google.zxing.BarcodeFormat.QR_CODE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

@ExtendWith(SharedSystem.class)
class HandOutIT {
    @Test
    void theDeskPrintsTheCardThenTheBallotsThenTheSpares(RunningSystem system) throws IOException {
        Meeting meeting = meeting(system);
        String serial = meeting.open("board").serial("A");

        Sheets papers = Sheets.of(meeting, papers(meeting, "A") + "?lang=both");

        assertThat(papers.pages()).isEqualTo(4);
        assertThat(papers.scan(1, CODE_128)).contains(meeting.code("A"));
        assertThat(papers.scan(2, CODE_128)).contains(serial);
        assertThat(papers.scan(4, CODE_128))
                .contains(meeting.attendee("A").at("/spares/1").asText());
        assertThat(papers.text())
                .containsSubsequence(
                        "THẺ ĐẠI BIỂU",
                        "6.000",
                        "1.000",
                        "7.000",
                        "PHIẾU BẦU CỬ",
                        "DỰ PHÒNG SỐ 1",
                        "Ứng cử viên số 12",
                        "DỰ PHÒNG SỐ 2");
        assertThat(Sheets.of(meeting, papers(meeting, "A") + "?serial=" + Serial.grouped(serial))
                        .pages())
                .isEqualTo(1);
        meeting.checkIn("B");
        BallotsIT.refused(meeting, 422, "not-their-ballot", papers(meeting, "B") + "?serial=" + serial);
    }

    @Test
    void onlyTheDeskPrintsTheSecretAndThatIsLogged(RunningSystem system) throws IOException {
        Meeting meeting = meeting(system);
        String secret = Serial.grouped(link(meeting).path("secret").asText());
        String card = papers(meeting, "A") + "?only=card";

        system.as("organiser").refused(403, "wrong-role", "GET", meeting.path("registration", card), null);
        assertThat(Sheets.of(system.as("organiser"), meeting, papers(meeting, "A"))
                        .text())
                .contains("DỰ PHÒNG")
                .doesNotContain(secret);
        assertThat(Sheets.of(system.as("desk"), meeting, card).text()).contains(secret);

        await().untilAsserted(() -> assertThat(Files.readString(system.folder().log("registration")))
                .containsOnlyOnce("printed the card of attendee " + meeting.code("A") + " in meeting " + meeting.id())
                .doesNotContain(secret, secret.replace("-", "")));
        meeting.api().post(meeting.path("registration", "/attendees/" + meeting.code("A") + "/leave"));
        BallotsIT.refused(meeting, 409, "not-present", card);
    }

    @Test
    void aCardPrintedOverLoopbackHasNoQrCodeAndSaysWhy(RunningSystem system) throws IOException {
        Meeting meeting = meeting(system);

        Sheets card = Sheets.of(meeting, papers(meeting, "A") + "?only=card");

        assertThat(card.scan(1, QR_CODE)).isEmpty();
        assertThat(card.text()).contains("Thẻ không có mã QR").doesNotContain("127.0.0.1");
    }

    /** The test stands in for the router, at registration's inner port. */
    @Test
    void theQrCodeLeadsToTheAddressThatTheDeskUses(RunningSystem system) throws IOException {
        Meeting meeting = meeting(system);
        ApiClient desk = system.as("desk").client();
        URI inner = URI.create("http://127.0.0.1:" + system.addresses().ports().get(Service.REGISTRATION));
        Api forwarded = new Api(new ApiClient(desk.client(), inner, desk.headers()))
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "dhcd.example:8443");

        Sheets card = Sheets.of(forwarded, meeting, papers(meeting, "A") + "?only=card&lang=vi");

        assertThat(card.scan(1, QR_CODE))
                .contains(
                        "https://dhcd.example:8443" + link(meeting).path("path").asText());
    }

    @Test
    void a5_aLateArrivalGetsTheSpareOfARoundThatIsOpen(RunningSystem system) throws IOException {
        Meeting meeting = meeting(system).start();
        Round round = meeting.open("board", Map.of("spare", 1));
        meeting.checkIn("B");
        String spares = papers(meeting, "B") + "?only=spares";

        assertThat(Sheets.of(meeting, spares).scan(1, CODE_128)).contains(round.serial("B"));
        assertThat(Sheets.of(meeting, "/elections/board/rounds/1/line-up.pdf").text())
                .containsSubsequence("dự phòng số 1", "1 Ứng viên an", "2 Ứng viên binh");
        BallotsIT.refused(meeting, 409, "nothing-to-print", papers(meeting, "B") + "?only=ballots");
        round.close();
        assertThat(Sheets.of(meeting, spares).text()).contains("DỰ PHÒNG SỐ 2").doesNotContain("DỰ PHÒNG SỐ 1");
    }

    private static Meeting meeting(RunningSystem system) {
        Meeting meeting = Meeting.create(
                        system.staff(), Map.of("spareBallots", 2, "counting", Map.of("phoneVoting", true)))
                .register(Map.of("A", 6000, "B", 3000, "C", 1000))
                .election("board", 1, "binh", "an");
        meeting.checkInAs("A", Map.of("holder", "A", "proxies", List.of(Map.of("holder", "C"))));
        return meeting;
    }

    private static String papers(Meeting meeting, String who) {
        return "/attendees/" + meeting.code(who) + "/papers.pdf";
    }

    private static JsonNode link(Meeting meeting) {
        return meeting.api().get(meeting.path("registration", "/attendees/" + meeting.code("A") + "/link"));
    }
}
