package vn.kiemphieu.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vn.kiemphieu.core.count.NextTerms;
import vn.kiemphieu.core.count.RoundCount;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Judgement;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.UnreadableNumber;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.core.text.Names;

/** Whole elections from the regulations' worked examples, played from the papers to the last round. */
class ScenariosTest {
    static List<Path> scenarios() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/scenarios"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyRoundGivesTheExpectedResult(Path file) throws IOException {
        JsonNode scenario = new ObjectMapper().readTree(file.toFile());
        RoundTerms terms = firstTerms(scenario.get("election"));
        assertThat(scenario.get("rounds")).isNotEmpty();
        for (JsonNode round : scenario.get("rounds")) {
            RoundCount count = new RoundCount(terms);
            for (var attendee :
                    (scenario.has("attendees") ? scenario.get("attendees") : scenario.get("holders")).properties()) {
                long shares = scenario.get("holders").get(attendee.getKey()).asLong();
                enter(count, terms, shares, round.get("ballots").path(attendee.getKey()));
            }
            RoundResult result = count.result();
            check(result, round.get("expect"));
            terms = NextTerms.after(terms, result);
        }
    }

    private static RoundTerms firstTerms(JsonNode election) {
        Rules rules = Examples.rules(election.get("rules").toString());
        int seats = election.get("seats").asInt();
        JsonNode stated = election.get("reserved");
        Reserved reserved = stated == null
                ? rules.preset()
                        .reserved(named(Body.class, election.path("body").asText("board")), seats)
                : new Reserved(
                        named(Category.class, stated.get("category").asText()),
                        stated.get("seats").asInt());
        List<Candidate> candidates = election.get("candidates").properties().stream()
                .map(one -> new Candidate(
                        one.getKey(),
                        one.getKey(),
                        all(Category.class, one.getValue().path("categories")),
                        one.getValue().path("shares").asLong()))
                .toList();
        return RoundTerms.first(seats, reserved, candidates, rules);
    }

    private static void enter(RoundCount count, RoundTerms terms, long shares, JsonNode ballot) {
        Map<String, Mark> marks = new HashMap<>();
        for (String id : terms.candidateIds()) {
            marks.put(
                    id,
                    Examples.mark(ballot.path("marks")
                            .path(id)
                            .asText(ballot.path("marks").path("*").asText())));
        }
        Judgement judgement = Judge.judge(terms, shares, new Paper(marks, all(Defect.class, ballot.path("defects"))));
        assertThat(judgement instanceof UnreadableNumber).isEqualTo(ballot.has("refused"));
        if (!ballot.isMissingNode() && judgement instanceof Verdict verdict) {
            List<String> reasons =
                    ballot.has("invalid") ? List.of(ballot.get("invalid").asText()) : List.of();
            assertThat(verdict.reasons()).as("%s", ballot).map(Names::of).isEqualTo(reasons);
            count.add(shares, verdict);
        } else {
            count.addNotReturned(shares);
        }
    }

    private static void check(RoundResult result, JsonNode expected) throws IOException {
        JsonNode actual =
                new ObjectMapper().readTree(Examples.tree(result).toString().replace('_', '-'));
        Comparator<JsonNode> ignoringCase = Comparator.comparing(JsonNode::asText, String.CASE_INSENSITIVE_ORDER);
        for (var field : expected.properties()) {
            if (!field.getKey().equals("candidates")) {
                JsonNode found = actual.get(field.getKey());
                assertThat(found.equals(ignoringCase, field.getValue()))
                        .as("%s, but found %s", field, found)
                        .isTrue();
            }
        }
        assertThat(result.candidates())
                .hasSize(expected.get("candidates").size())
                .allSatisfy(candidate -> {
                    JsonNode row = expected.get("candidates").get(candidate.id());
                    assertThat(candidate.votes()).isEqualTo(row.get(0).asLong());
                    assertThat(Names.of(candidate.status()))
                            .isEqualTo(row.get(1).asText());
                    if (row.has(2)) {
                        assertThat(candidate.percent()).isEqualTo(row.get(2).asText());
                    }
                });
    }

    private static <E extends Enum<E>> List<E> all(Class<E> type, JsonNode names) {
        return names.valueStream().map(name -> named(type, name.asText())).toList();
    }

    private static <E extends Enum<E>> E named(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
