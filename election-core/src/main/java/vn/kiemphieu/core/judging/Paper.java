package vn.kiemphieu.core.judging;

import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.rules.ById;
import vn.kiemphieu.core.rules.Defect;

/** What a ballot shows, by candidate id. Two entries of the same paper are equal, however they were keyed. */
public record Paper(Map<String, Mark> marks, List<Defect> defects) {
    public Paper {
        marks = ById.copyOf(marks).only(Mark::showsAnything);
        defects = Defect.inOrder(defects);
    }
}
