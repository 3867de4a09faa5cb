package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Round;
import vn.kiemphieu.system.harness.RunningSystem;

/** A meeting whose confidential figures appear nowhere by chance. A and B vote on paper, and C by phone. */
final class Telltale {

    static final List<String> IDENTITIES = List.of("079184736251", "048291573604", "001365928417", "092857413690");
    static final List<String> CONTACTS = List.of("an.rieng-tu@example.com", "0903817264");
    static final List<String> MARKS = List.of("412345678", "187654321", "201111987", "98765013", "77123459");

    /** Of c1, of c2, and the shares for the matter. */
    static final List<String> TOTALS = List.of("690581124", "286419334", "700000058");

    static final String REGISTER = """
            Mã cổ đông,Họ và tên,Số ĐKSH,Email,Điện thoại,Số cổ phần
            A,Lê Văn An,079184736251,an.rieng-tu@example.com,0903817264,600000011
            B,Trần Thị Bình,048291573604,,,300000023
            C,Võ Minh Châu,001365928417,,,100000047
            D,Đỗ Thu Dung,092857413690,,,5000
            """;

    final Meeting meeting;
    final Round round;
    final String secret;
    final Api phone;

    /** Plays as far as the last entry, and leaves both boxes unsealed. */
    Telltale(RunningSystem system) {
        meeting = Meeting.create(system.staff(), Map.of("counting", Map.of("phoneVoting", true)));
        Api staff = meeting.api();
        staff.put(meeting.path("registration", "/register"), REGISTER.getBytes(UTF_8));
        round = meeting.checkIn("A", "B", "C")
                .start()
                .election("board", 1, "c1", "c2")
                .open("board");
        staff.post(meeting.path("registration", "/polls"), """
                {"id": "p1", "title": "Biểu quyết", "matters": [{"id": "m1", "title": "Cổ tức", "kind": "ordinary"}]}""");
        staff.post(poll("registration", "/open"));
        secret = meeting.secret("C");
        phone = system.anonymous().with("X-Card-Secret", secret);
        phone.getUntil(
                meeting.path("ballot", "/card"), card -> card.path("ballots").size() == 2);
        phone.put(
                meeting.path("ballot", "/card/ballots/" + round.serial("C")),
                Map.of("marks", Map.of("c1", Map.of("written", MARKS.get(4)))));
        round.close().enter("A", Map.of("c1", MARKS.get(0), "c2", MARKS.get(1)));
        round.enter("B", Map.of("c1", MARKS.get(2), "c2", MARKS.get(3)));
        staff.post(poll("registration", "/close"));
        Map.of("A", "for", "B", "against", "C", "for")
                .forEach((who, choice) -> staff.put(
                        poll("ballot", "/entries/" + votingCard(who)),
                        Map.of("choices", Map.of("m1", List.of(choice)))));
        staff.getUntil(
                meeting.path("tally", "/boxes"),
                boxes -> boxes.findValuesAsText("returned").equals(List.of("3", "3")));
    }

    /** Returns when every service knows both results. */
    void seal() {
        round.seal();
        meeting.api().post(poll("ballot", "/seal"));
        meeting.api()
                .getUntil(
                        meeting.path("minutes", "/boxes"),
                        all -> all.findValuesAsText("stage").equals(List.of("counted", "counted")));
        meeting.api()
                .getUntil(
                        poll("registration", ""),
                        poll -> poll.at("/voting/state").asText().equals("counted"));
    }

    void announce() {
        round.announce();
        meeting.api().post(poll("minutes", "/announce"));
        meeting.api()
                .getUntil(poll("tally", ""), result -> result.path("announced").asBoolean());
    }

    private String poll(String service, String rest) {
        return meeting.path(service, "/polls/p1" + rest);
    }

    private String votingCard(String who) {
        JsonNode card = meeting.attendee(who).findParents("poll").stream()
                .filter(ballot -> ballot.path("poll").asText().equals("p1"))
                .findFirst()
                .orElseThrow();
        return card.path("serial").asText();
    }
}
