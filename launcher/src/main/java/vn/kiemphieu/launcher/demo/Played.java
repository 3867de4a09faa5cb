package vn.kiemphieu.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.seating.Status;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.launcher.console.Console;

/** What came of a play. {@code folder} holds its papers and its log. */
public record Played(String meeting, List<Result> results, Path folder, List<SignIn> signIns, ToTry toTry) {
    public record SignIn(Role role, String username, String password) {}

    /** The round left open, a holder who has not checked in, and the page of one who has. */
    public record ToTry(String title, String absentHolder, String phonePath) {}

    /** A candidate's votes, or the shares in favour of a matter. */
    public record Row(String label, long votes, String percent, Phrase outcome) {}

    /** The tally's answer for one round or poll. */
    public record Result(BoxId box, String title, Optional<Message> ballots, List<Row> rows) {
        static Result of(BoxId box, JsonNode result, Agenda agenda) {
            List<Row> rows = new ArrayList<>();
            for (JsonNode candidate : result.path("candidates")) {
                rows.add(row(
                        agenda,
                        candidate,
                        "votes",
                        Status.valueOf(candidate
                                .path("status")
                                .asText()
                                .toUpperCase(Locale.ROOT)
                                .replace('-', '_'))));
            }
            for (JsonNode matter : result.path("matters")) {
                rows.add(row(
                        agenda,
                        matter,
                        "for",
                        matter.path("passed").asBoolean() ? DemoText.PASSED : DemoText.NOT_PASSED));
            }
            Optional<Message> ballots = box instanceof BoxId.OfRound round
                    ? Optional.of(DemoText.BALLOTS.with(
                            round.number(),
                            result.at("/valid/ballots").asLong(),
                            result.at("/invalid/ballots").asLong(),
                            result.at("/notReturned/ballots").asLong()))
                    : Optional.empty();
            return new Result(box, titleOf(box, agenda), ballots, List.copyOf(rows));
        }

        static String titleOf(BoxId box, Agenda agenda) {
            return agenda.label(box instanceof BoxId.OfRound round ? round.election() : ((BoxId.OfPoll) box).poll());
        }

        private static Row row(Agenda agenda, JsonNode counted, String figure, Phrase outcome) {
            return new Row(
                    agenda.label(counted.path("id").asText()),
                    counted.path(figure).asLong(),
                    counted.path("percent").asText(),
                    outcome);
        }
    }

    void print(Console console, URI url, String adminPassword) {
        Language language = console.language();
        for (Result result : results) {
            console.out().printf("%n%s%n", result.title());
            result.ballots().ifPresent(ballots -> console.out().println(ballots.in(language)));
            for (Row row : result.rows()) {
                console.out()
                        .printf(
                                "  %12s %8s  %-15s %s%n",
                                language.number(row.votes()),
                                language.percent(row.percent()),
                                row.outcome().in(language),
                                row.label());
            }
        }
        console.out().println();
        console.say(DemoText.SAVED, folder, Keepsakes.LOG);
        console.out().println();
        console.say(DemoText.SIGN_IN, url);
        Stream.concat(Stream.of(new SignIn(Role.ADMIN, "admin", adminPassword)), signIns.stream())
                .forEach(one -> console.out()
                        .printf(
                                "  %-18s %-21s %s%n",
                                one.username(), one.password(), one.role().in(language)));
        console.out().println();
        console.say(DemoText.TO_TRY, toTry.title());
        console.say(DemoText.TRY_THE_DESK, toTry.absentHolder());
        console.say(DemoText.TRY_A_PHONE, url.resolve(toTry.phonePath()));
        console.say(DemoText.TRY_COUNTING);
    }
}
