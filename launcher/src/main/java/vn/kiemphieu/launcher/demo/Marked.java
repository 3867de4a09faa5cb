package vn.kiemphieu.launcher.demo;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Names;

/** What a paper or a phone says, as the ballot service takes it: {@code marks} in a round, {@code choices} in a poll. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Marked(
        @Nullable Map<String, Sign> marks,
        @Nullable Map<String, List<String>> choices,
        @Nullable List<String> defects) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Sign(@Nullable String written, boolean ticked) {}

    static Marked numbers(Map<String, Long> votes) {
        Map<String, Sign> marks = new TreeMap<>();
        votes.forEach((candidate, number) -> marks.put(candidate, new Sign(Language.VI.number(number), false)));
        return new Marked(marks, null, null);
    }

    static Marked ticks(List<String> candidates) {
        return new Marked(
                candidates.stream().collect(Collectors.toMap(id -> id, id -> new Sign(null, true))), null, null);
    }

    static Marked boxes(Map<String, Choice> choices) {
        Map<String, List<String>> ticked = new TreeMap<>();
        choices.forEach((matter, choice) -> ticked.put(matter, List.of(Names.of(choice))));
        return new Marked(null, ticked, null);
    }

    Marked with(Defect defect) {
        return new Marked(marks, choices, List.of(Names.of(defect)));
    }
}
