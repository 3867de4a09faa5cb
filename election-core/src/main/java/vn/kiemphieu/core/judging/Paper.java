package vn.kiemphieu.core.judging;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vn.kiemphieu.core.rules.Defect;

/** What a ballot shows, by candidate id. Two entries of the same paper are equal, however they were keyed. */
public record Paper(Map<String, Mark> marks, List<Defect> defects) {
    public Paper {
        Map<String, Mark> shown = new TreeMap<>();
        shown.putAll(marks);
        shown.values().removeIf(mark -> !mark.showsAnything());
        marks = Collections.unmodifiableMap(shown);
        defects = Defect.inOrder(defects);
    }
}
