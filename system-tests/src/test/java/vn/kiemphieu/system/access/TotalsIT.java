package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.access.Telltale.MARKS;
import static vn.kiemphieu.system.access.Telltale.TOTALS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Pdf;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;

/**
 * Reads every route of a meeting at each stage, and looks for its figures in whatever comes back. Roles only add
 * rights, so one account with several stands for each of them. Minutes are read as HTML, which has what a PDF has.
 */
@ExtendWith(SharedSystem.class)
class TotalsIT {

    @Test
    void totalsMarksAndIdentityNumbersReachOnlyThoseWhoMaySeeThem(RunningSystem system) throws Exception {
        Telltale played = new Telltale(system);
        Api hall = system.as("admin", "organiser", "desk", "display").with("X-Card-Secret", played.secret);
        Api count = system.as("teller", "chair", "auditor");
        List<String> papers = MARKS.subList(0, 4);

        Seen unsealed = read(played, count);
        assertThat(unsealed.showing(TOTALS)).isEmpty();
        assertThat(unsealed.showing(MARKS)).isEmpty();
        assertThat(unsealed.showing(Telltale.IDENTITIES)).isEmpty();

        played.seal();
        Seen unannounced = read(played, hall);
        assertThat(unannounced.showing(TOTALS)).isEmpty();
        assertThat(unannounced.showing(MARKS)).isEmpty();
        assertThat(unannounced.showing(Telltale.IDENTITIES)).anyMatch(route -> route.endsWith("/holders"));
        Seen sealed = read(played, count);
        assertThat(sealed.showing(MARKS))
                .isNotEmpty()
                .allMatch(route -> route.matches("GET /tally.*/(log|history|ballots/.*)"));
        TOTALS.forEach(total -> assertThat(sealed.showing(List.of(total))).anyMatch(route -> route.endsWith(".xlsx")));

        played.announce();
        Seen announced = read(played, hall);
        assertThat(announced.showing(papers)).isEmpty();
        assertThat(announced.showing(TOTALS))
                .map(route -> route.substring(route.lastIndexOf('/') + 1))
                .contains("{round}", "{poll}", "events", "receipt", "minutes.{format}", "results.xlsx");
    }

    /** The text of each route's answer, without the separators of thousands. */
    private record Seen(Map<String, String> texts) {

        List<String> showing(List<String> figures) {
            List<String> routes = new ArrayList<>(texts.keySet());
            routes.removeIf(route -> figures.stream().noneMatch(texts.get(route)::contains));
            return routes;
        }
    }

    private static Seen read(Telltale played, Api api) throws IOException, InterruptedException {
        Map<String, String> values = Map.of(
                "meeting",
                played.meeting.id(),
                "election",
                "board",
                "poll",
                "p1",
                "code",
                played.meeting.code("A"),
                "serial",
                played.round.serial("A"),
                "format",
                "html");
        Map<String, String> texts = new HashMap<>();
        for (String service : Permissions.SERVICES) {
            for (Permissions.Rule rule : Permissions.of(service)) {
                if (rule.route().method().equals("GET") && rule.route().isInMeeting()) {
                    Route.Reply reply = rule.route().call(api, values);
                    assertThat(reply.status).as("%s", rule.route()).isLessThan(500);
                    texts.put(rule.route().toString(), text(reply).replaceAll("(?<=\\d)[.,](?=\\d{3})", ""));
                }
            }
        }
        return new Seen(texts);
    }

    private static String text(Route.Reply reply) throws IOException {
        if (reply.type.startsWith("application/pdf")) {
            return Pdf.text(reply.body);
        } else if (!reply.type.contains("officedocument")) {
            return new String(reply.body, UTF_8);
        }
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = ZipFile.builder().setByteArray(reply.body).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                text.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
            }
        }
        // A cell may hold 6.90581124E8.
        return text.toString().replaceAll("(\\d)\\.(\\d+E\\d)", "$1$2");
    }
}
