package vn.kiemphieu.system.nominations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.register.Registers.at;
import static vn.kiemphieu.system.register.Registers.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.system.register.Registers;

@ExtendWith(SharedSystem.class)
class NominationsIT {
    private static final Map<String, String> WHY = Map.of("reason", "Theo đơn đề nghị");

    @Test
    void n1_aGroupNamesAsManyAsItsSharesAllowAndTheRestAreKeptAsRefused(RunningSystem system) {
        Nominating board = Nominating.open(system, 5, Map.of());
        String tenPercent = board.group("C");
        board.nominate("x", "Hà Thu Thủy", tenPercent);
        board.nominate("y", "Mai Xuân Đức", tenPercent);
        board.nominate("z", "Tạ Thị Lan", tenPercent);
        board.nominate("w", "Vũ Ngọc Hải", board.group("D", "E"));
        board.post("/nominations/x/withdraw", WHY);
        board.nominate("v", "Tạ Thị Lan", tenPercent);

        JsonNode all = board.overview().path("nominations");

        assertThat(each(all, "status")).containsExactly("withdrawn", "pending", "refused", "refused", "pending");
        assertThat(each(all, "ground").subList(2, 4)).containsExactly("over-quota", "too-few-shares");
        assertThat(each(board.overview().path("groups"), "quota")).containsExactly("2", "0");
        board.meeting()
                .api()
                .refused(
                        409,
                        "over-quota",
                        "PUT",
                        board.path("/groups/" + tenPercent),
                        Map.of("members", List.of(Map.of("holder", "C", "shares", 99))));
    }

    @Test
    void n2_aHolderBacksOneGroupAndFixesTheRegisterMeanwhile(RunningSystem system) {
        Nominating board = Nominating.open(system, 3, Map.of());
        Meeting meeting = board.meeting();
        String first = board.group("B", "C");

        board.refused(409, "already-backing", "/groups", Nominating.members("A", "C"));
        board.refused(422, "bad-field", "/groups", Nominating.members("A", "A"));
        meeting.api().refused(409, "register-fixed", "PUT", at(meeting, "/register"), Registers.CSV.getBytes(UTF_8));
        meeting.election("other", 1).api().post(at(meeting, "/elections/other/groups"), Nominating.members("C"));
        board.post("/groups/" + first + "/dissolve", WHY);

        assertThat(board.post("/groups", Nominating.members("A", "C"))
                        .path("quota")
                        .asInt())
                .isEqualTo(7);
    }

    @Test
    void n2_onlySharesHeldLongEnoughCount(RunningSystem system) {
        Nominating board = Nominating.open(system, 3, Map.of("rules", Map.of("preset", "vni-2019")));
        board.refused(422, "bad-field", "/groups", Nominating.members("A"));

        JsonNode group = board.post(
                "/groups",
                Map.of(
                        "members",
                        List.of(
                                Map.of("holder", "A", "monthsHeld", 5),
                                Map.of("holder", "B", "shares", 50, "monthsHeld", 6))));

        assertThat(group.path("percent").asText()).isEqualTo("5.00");
        assertThat(group.path("quota").asInt()).isEqualTo(1);
    }

    @Test
    void n3_n6_aNomineeIsListedOnceEverythingIsConfirmed(RunningSystem system) {
        Nominating board = Nominating.open(system, 3, Map.of());
        String group = board.group("B", "D");
        board.post("/nominations", Map.of("id", "x", "name", "Bùi Thị Yến", "group", group, "holder", "D"));
        board.post("/nominations", Map.of("id", "y", "name", "Vũ Đức An", "group", group, "shares", 77));
        board.confirm("x");
        board.post("/nominations/x/checklist", Map.of("clear", List.of("group-minutes")));

        JsonNode problem = board.refused(409, "checklist-incomplete", "/nominations/x/list", Map.of());
        board.list("x");
        board.list("y");

        assertThat(problem.path("missing")).extracting(JsonNode::asText).containsExactly("group-minutes");
        assertThat(board.candidates()).containsExactly("y", "x");
        assertThat(each(board.overview().path("candidates"), "shares")).as("S2").containsExactly("77", "40");
        board.meeting()
                .api()
                .refused(
                        409,
                        "checklist-incomplete",
                        "PUT",
                        board.path("/nominations/y"),
                        Map.of("name", "Vũ Đức An", "categories", List.of("independent"), "reason", "Bổ sung"));
        board.meeting()
                .api()
                .put(board.path("/nominations/x"), Map.of("name", "Bùi Thị Ái", "holder", "D", "reason", "Sai tên"));
        assertThat(board.candidates()).containsExactly("x", "y");
    }

    @Test
    void n3_lateAndRefusedNominationsKeepTheirReason(RunningSystem system) {
        Nominating board = Nominating.open(system, 3, Map.of("nominationDeadline", "2020-04-10T17:00:00+07:00"));
        String group = board.group("A");
        board.nominate("late", "Hà Thu Thủy", group);
        board.post(
                "/nominations",
                Map.of("id", "x", "name", "Mai Xuân Đức", "group", group, "received", "2020-04-10T17:00:00+07:00"));
        board.list("x");

        board.post("/nominations/x/refuse", Map.of("reason", "Không đủ tiêu chuẩn"));

        JsonNode all = board.overview().path("nominations");
        assertThat(all.at("/0/reason").asText()).contains("after the deadline");
        assertThat(all.at("/1/reason").asText()).isEqualTo("Không đủ tiêu chuẩn");
        assertThat(board.candidates()).isEmpty();
        board.refused(409, "nomination-closed", "/nominations/late/list", Map.of());
    }

    @Test
    void n4_theSittingBodyTopsUpWithApprovalAndDisclosureWhileThereAreTooFew(RunningSystem system) {
        Nominating board = Nominating.open(system, 2, Map.of("rules", Map.of("preset", "vietnam-airlines-2016")), "c1");
        Map<String, String> disclosed = Map.of("disclosure", "Đã công bố trên trang của công ty");
        for (String id : List.of("x", "y")) {
            board.post("/nominations", Map.of("id", id, "name", "Ứng viên " + id, "bySittingBody", true));
            board.confirm(id);
        }
        board.refused(409, "approval-required", "/nominations/x/list", disclosed);
        board.post("/top-up-approval", Map.of("decision", "Đại hội nhất trí"));
        board.refused(422, "bad-field", "/nominations/x/list", Map.of());

        board.post("/nominations/x/list", disclosed);

        board.refused(409, "enough-candidates", "/nominations/y/list", disclosed);
        assertThat(board.candidates()).containsExactly("c1", "x");
    }

    @Test
    void n4_s10_aFullListCanStillLackIndependentCandidates(RunningSystem system) {
        Meeting meeting = Meeting.create(system.staff(), Map.of("listed", true))
                .election(
                        "board",
                        3,
                        List.of("c1", "c2", "c3"),
                        Map.of("reserved", Map.of("category", "independent", "seats", 1)));
        Nominating board = new Nominating(meeting);
        assertThat(board.overview().at("/topUp/onlyFor").asText()).isEqualTo("independent");
        assertThat(board.overview().path("warnings").toString()).contains("non-executive");
        board.refused(409, "enough-candidates", "/nominations", Map.of("name", "Tạ Lan", "bySittingBody", true));

        String id = board.post(
                        "/nominations",
                        Map.of("name", "Tạ Lan", "bySittingBody", true, "categories", List.of("independent")))
                .path("id")
                .asText();
        board.confirm(id);
        board.post("/nominations/" + id + "/list", Map.of("disclosure", "Đã công bố"));

        assertThat(board.overview().path("warnings").toString()).doesNotContain("non-executive");
    }

    @Test
    void n5_noCandidateSitsOnTheCommittee(RunningSystem system) {
        Nominating board = Nominating.open(system, 3, Map.of());
        String group = board.group("A");
        board.nominate("x", "Hà Thu Thủy", group);
        board.confirm("x");

        board.meeting()
                .api()
                .put(
                        at(board.meeting(), "/committee"),
                        Map.of("members", List.of(Map.of("name", "Hà Thu Thủy", "head", true))));

        board.refused(409, "candidate-on-committee", "/nominations/x/list", Map.of());
        board.refused(409, "candidate-on-committee", "/nominations", Map.of("name", "HÀ THU THỦY", "group", group));
    }

    @Test
    void theListChangesAfterBallotsWentOutOnlyOnceTheRoundIsAnnulled(RunningSystem system) {
        Nominating board = Nominating.open(system, 1, Map.of(), "c1", "c2");
        board.nominate("x", "Hà Thu Thủy", board.group("A"));
        board.confirm("x");
        Round round = board.meeting().checkIn("A").start().open("board");
        board.refused(409, "election-under-way", "/nominations/x/list", Map.of());
        board.refused(409, "election-under-way", "/nominations/c1/withdraw", WHY);

        board.meeting().api().post(round.path("registration", "/annul"), WHY);
        board.post("/nominations/c1/withdraw", WHY);
        board.list("x");

        assertThat(board.post("/rounds", Map.of()).path("candidates"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder("c2", "x");
    }
}
