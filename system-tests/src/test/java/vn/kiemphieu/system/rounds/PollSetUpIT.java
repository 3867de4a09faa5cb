package vn.kiemphieu.system.rounds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/** A poll never turns a vote, or an exclusion, into somebody else's. */
@ExtendWith(SharedSystem.class)
class PollSetUpIT {
    private final Meeting meeting;
    private final Api api;

    PollSetUpIT(RunningSystem system) {
        api = system.staff();
        meeting = Meeting.create(api, Map.of("counting", Map.of("phoneVoting", true)))
                .register(Map.of("A", 600, "B", 400));
    }

    @Test
    void r1_nobodyOutsideTheHallIsCountedAsForByRaisedCards() {
        poll("raised-cards", List.of());
        meeting.checkIn("A").checkInAs("B", Map.of("holder", "B", "remote", true));
        api.refused(409, "remote-attendees", "POST", at("/polls/p/open"), Map.of());

        api.post(at("/attendees/D0002/leave"));
        JsonNode opened = api.post(at("/polls/p/open"));

        assertThat(opened.at("/voting/counting/phoneVoting").asBoolean(true)).isFalse();
        api.refused(409, "raised-cards-open", "POST", at("/attendees/D0002/return"), Map.of());
    }

    @Test
    void r2_theRegisterIsNotReplacedUnderAnExclusion() {
        poll("marked-cards", List.of("A"));

        api.refused(
                409,
                "register-fixed",
                "PUT",
                at("/register"),
                "Mã cổ đông,Họ và tên,Số cổ phần\nA,Người khác,1\n".getBytes(UTF_8));

        assertThat(api.get(at("/holders/A")).path("shares").asLong()).isEqualTo(600);
    }

    private void poll(String method, List<String> excluded) {
        Object matter = Map.of("id", "m", "title", "Hợp đồng", "kind", "ordinary", "excludedHolders", excluded);
        api.post(at("/polls"), Map.of("id", "p", "title", "Biểu quyết", "method", method, "matters", List.of(matter)));
    }

    private String at(String rest) {
        return meeting.path("registration", rest);
    }
}
