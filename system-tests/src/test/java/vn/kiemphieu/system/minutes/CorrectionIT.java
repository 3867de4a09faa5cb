package vn.kiemphieu.system.minutes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.BreakableSystem;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Pdf;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;

@ExtendWith(BreakableSystem.class)
class CorrectionIT {

    @Test
    void m3_correctedNamesReachOnlyACorrectionAndARestartChangesNothing(RunningSystem system) {
        Api api = system.staff();
        Meeting meeting = system.newMeeting();
        Round round = Papers.counted(meeting);
        String minutes = round.path("minutes", "/minutes.pdf");
        byte[] first = Papers.bytes(api, minutes);
        api.post(
                meeting.path("registration", "/attendees/" + meeting.code("A") + "/rename"),
                Map.of("name", "Đinh Gia Bảo", "reason", "Gõ sai"));
        api.call("PATCH", meeting.path("registration", ""), Map.of("place", "Hội An"));
        await().until(() -> api.call("GET", meeting.path("minutes", "/minutes.html"), null)
                .text()
                .contains("Hội An"));
        assertThat(Papers.versions(round, 1).findValuesAsText("code")).contains("correction-available");
        assertThat(Papers.bytes(api, minutes)).isEqualTo(first);

        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(api.post(round.path("minutes", "/corrections"), Map.of("reason", "Sai địa điểm"))
                            .path("version")
                            .asInt())
                    .isEqualTo(2);
        }
        byte[] second = Papers.bytes(api, minutes);
        assertThat(Pdf.text(second)).contains("đính chính (Sai địa điểm)", "Hội An", "Đinh Gia Bảo");

        system.kill("minutes");
        system.awaitReady();
        assertThat(Papers.bytes(api, minutes + "?version=1")).isEqualTo(first);
        assertThat(Papers.bytes(api, minutes)).isEqualTo(second);
    }
}
