package vn.kiemphieu.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import vn.kiemphieu.launcher.client.Answer;
import vn.kiemphieu.system.access.Permissions.Rule;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.system.harness.Together;

/** Every route and page against no token, each role, and an account of another meeting. */
@ExtendWith(SharedSystem.class)
class RoutesIT {

    private static final String SERVICES = "vn.kiemphieu.system.access.Permissions#SERVICES";
    private static final List<String> ROLES = List.of("organiser", "desk", "teller", "chair", "auditor", "display");
    private static final String ADMITTED = "admitted";
    private static final Map<String, Api> CALLERS = new LinkedHashMap<>();

    private static String meeting;
    private static String other;

    @BeforeAll
    static void signIn(RunningSystem system) {
        meeting = system.newMeeting().id();
        other = system.newMeeting().id();
        CALLERS.put("nobody", system.anonymous());
        CALLERS.put("forger", system.anonymous().with("Authorization", "Bearer not-a-token"));
        CALLERS.put("admin", system.admin());
        ROLES.forEach(role -> CALLERS.put(
                role, system.newStaff(List.of(role), List.of(meeting)).api()));
        CALLERS.put("outsider", system.newStaff(ROLES, List.of(other)).api());
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void theTableKnowsAllThatIsServed(String service) throws IOException {
        Packaged packaged = Packaged.of(service);

        assertThat(packaged.routes())
                .containsExactlyInAnyOrderElementsOf(
                        Permissions.of(service).stream().map(Rule::route).toList());
        assertThat(packaged.pages())
                .containsExactlyInAnyOrderElementsOf(Permissions.PAGES.stream()
                        .filter(page -> page.startsWith("/" + service + "/"))
                        .toList());
        assertThat(packaged.files()).allMatch(file -> file.matches("(assets|pages)/.+\\.(js|css|svg)"));
        assertThat(packaged.besideTheResources()).containsExactly("FrontFilter");
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void eachRouteAdmitsThoseItIsForAndNobodyElse(String service) {
        List<String> callers = List.copyOf(CALLERS.keySet());
        List<String> wrong = new ArrayList<>();
        for (Rule rule : Stream.concat(Permissions.of(service).stream(), Permissions.ofFramework(service).stream())
                .filter(rule -> !rule.route().path().endsWith("{page}"))
                .toList()) {
            // Together, so that they share the wait for a live feed's heartbeat.
            List<String> got = Together.run(callers.size(), i -> verdict(rule.route(), CALLERS.get(callers.get(i))));
            for (int i = 0; i < callers.size(); i++) {
                String wanted = wanted(rule, callers.get(i));
                if (!got.get(i).equals(wanted)) {
                    wrong.add("%s as %s: %s, not %s".formatted(rule.route(), callers.get(i), got.get(i), wanted));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("vn.kiemphieu.system.access.Permissions#PAGES")
    void aPageIsTheSameForEveryoneAndSoHoldsNoData(String page) {
        String empty = CALLERS.get("nobody").call("GET", page, null).text();

        assertThat(empty).contains("<script type=\"module\"");
        assertThat(CALLERS.values())
                .map(caller -> caller.call("GET", page + "?meeting=" + meeting, null))
                .map(Answer::text)
                .containsOnly(empty);
    }

    @Test
    void anAccountOfAnotherMeetingNeitherListsNorCreatesThisOne() {
        String meetings = "/registration/api/v1/meetings";
        Api outsider = CALLERS.get("outsider");

        assertThat(outsider.get(meetings).path("items").findValuesAsText("id")).containsExactly(other);
        outsider.refused(403, "other-meeting", "POST", meetings, """
                {"id": "not-theirs", "company": "Sông Xanh", "title": "Đại hội", "date": "2027-04-20",
                 "place": "Huế", "recordDate": "2027-03-19"}""");
    }

    private static String wanted(Rule rule, String caller) {
        if (rule.who().contains("public")) {
            return ADMITTED;
        } else if (rule.who().contains("card")) {
            return "401 no-card";
        }
        boolean open = rule.who().contains("account") || (rule.who().contains("any") && !caller.equals("admin"));
        return switch (caller) {
            case "nobody" -> "401 no-token";
            case "forger" -> "401 bad-token";
            case "outsider" ->
                rule.route().isInMeeting()
                        ? "403 other-meeting"
                        : rule.who().contains("admin") ? "403 wrong-role" : ADMITTED;
            default -> open || rule.who().contains(caller) ? ADMITTED : "403 wrong-role";
        };
    }

    /** The meeting is empty and so is each body, so a caller who is let in mostly meets a refusal of another kind. */
    private static String verdict(Route route, Api caller) {
        try {
            Route.Reply reply =
                    route.call(caller, Map.of("meeting", meeting, "format", "html", "step", "box-inspected"));
            boolean turnedAway = List.of(401, 403, 405).contains(reply.status) || reply.status >= 500;
            return turnedAway || reply.code().equals("not-found") ? reply.status + " " + reply.code() : ADMITTED;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(route.toString(), e);
        }
    }
}
