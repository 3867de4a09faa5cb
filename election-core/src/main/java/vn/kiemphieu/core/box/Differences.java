package vn.kiemphieu.core.box;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.resolution.Card;
import vn.kiemphieu.core.resolution.Choice;
import vn.kiemphieu.core.rules.Defect;

/** The fields in which two keyings of one paper differ. It names them, and holds the marks of neither. */
public record Differences(List<String> candidates, List<String> matters, List<Defect> defects) {
    private static final Mark NO_MARK = new Mark(null, false, false);
    private static final Paper NO_PAPER = new Paper(Map.of(), List.of());
    private static final Card NO_CARD = new Card(Map.of(), List.of());

    public static Differences between(Entry one, Entry other) {
        Map<String, Mark> marks = paper(one).marks();
        Map<String, Mark> otherMarks = paper(other).marks();
        Map<String, List<Choice>> choices = card(one).choices();
        Map<String, List<Choice>> otherChoices = card(other).choices();
        return new Differences(
                keys(marks, otherMarks)
                        .filter(id -> !marks.getOrDefault(id, NO_MARK).readsLike(otherMarks.getOrDefault(id, NO_MARK)))
                        .toList(),
                keys(choices, otherChoices)
                        .filter(id -> !Objects.equals(choices.get(id), otherChoices.get(id)))
                        .toList(),
                Arrays.stream(Defect.values())
                        .filter(defect -> has(one, defect) != has(other, defect))
                        .toList());
    }

    public boolean none() {
        return candidates.isEmpty() && matters.isEmpty() && defects.isEmpty();
    }

    private static Stream<String> keys(Map<String, ?> one, Map<String, ?> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .sorted();
    }

    private static boolean has(Entry entry, Defect defect) {
        return paper(entry).defects().contains(defect) || card(entry).defects().contains(defect);
    }

    private static Paper paper(Entry entry) {
        return requireNonNullElse(entry.paper(), NO_PAPER);
    }

    private static Card card(Entry entry) {
        return requireNonNullElse(entry.card(), NO_CARD);
    }
}
