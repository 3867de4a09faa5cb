package vn.kiemphieu.tally.rebuild;

import java.util.List;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.tally.TallyState;

/** What the live tally held just before a rebuild, all of which Kafka must bear out. */
record Served(List<StreamHead> heads, List<Published> results) {

    static Served of(TallyState state) {
        return new Served(
                state.heads(),
                state.meeting().boxes().stream()
                        .flatMap(box -> state.results().versions(box.id()).stream())
                        .toList());
    }
}
