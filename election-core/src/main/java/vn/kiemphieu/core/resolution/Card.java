package vn.kiemphieu.core.resolution;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vn.kiemphieu.core.rules.ById;
import vn.kiemphieu.core.rules.Defect;

/** The boxes ticked on a card, by matter id. Two entries of the same card are equal, however they were keyed. */
public record Card(Map<String, List<Choice>> choices, List<Defect> defects) {
    public Card {
        Map<String, List<Choice>> ticked = new TreeMap<>();
        choices.forEach((matter, boxes) ->
                ticked.put(matter, boxes.stream().distinct().sorted().toList()));
        choices = ById.copyOf(ticked).only(boxes -> !boxes.isEmpty());
        defects = Defect.inOrder(defects);
    }
}
