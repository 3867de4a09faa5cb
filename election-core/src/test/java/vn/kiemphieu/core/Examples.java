package vn.kiemphieu.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.rules.RuleChoices;
import vn.kiemphieu.core.rules.Rules;
import vn.kiemphieu.core.seating.RoundTerms;

/** Short ways to write candidates, rules and papers in a test. */
public final class Examples {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    private Examples() {}

    /** Candidates named as their ids. An id that starts with "i" is an independent's. */
    public static List<Candidate> candidates(String... ids) {
        return Arrays.stream(ids)
                .map(id -> new Candidate(id, id, id.startsWith("i") ? List.of(Category.INDEPENDENT) : List.of(), 0))
                .toList();
    }

    public static RoundTerms terms(int seats, int independents, Rules rules, String... ids) {
        return RoundTerms.first(seats, new Reserved(Category.INDEPENDENT, independents), candidates(ids), rules);
    }

    /** The API's {@code rules} object, with single quotes allowed. */
    public static Rules rules(String json) {
        try {
            return JSON.readValue(json.replace('\'', '"').replace('-', '_'), RuleChoices.class)
                    .resolve();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Marks for the candidates a, b, c and so on. */
    public static Paper paper(String... marks) {
        Map<String, Mark> byCandidate = new HashMap<>();
        for (int i = 0; i < marks.length; i++) {
            byCandidate.put(Character.toString('a' + i), mark(marks[i]));
        }
        return new Paper(byCandidate, List.of());
    }

    /** Such as "6.000", "ticked" or "struck|6000". */
    public static Mark mark(String shown) {
        List<String> parts = List.of(shown.split("\\|", -1));
        String written = parts.stream()
                .filter(part -> !part.equals("ticked") && !part.equals("struck"))
                .findFirst()
                .orElse(null);
        return new Mark(written, parts.contains("ticked"), parts.contains("struck"));
    }

    /** A value as JSON would read it back, so that numbers of different widths compare equal. */
    static JsonNode tree(Object value) throws IOException {
        return JSON.readTree(JSON.writeValueAsString(value));
    }
}
