package vn.kiemphieu.verifier.boxes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Differences;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.BallotEvent.BallotEnteredAgain;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;

/** Two tellers key each paper, and a difference is settled. Marks are kept only while a paper waits for either. */
final class DoubleEntry {
    /** An entry is null where it is withheld. */
    private record Waiting(
            @Nullable String teller,
            @Nullable Entry standing,
            boolean differs,
            @Nullable Entry second) {}

    private final Map<String, Waiting> waiting = new LinkedHashMap<>();
    private final boolean required;

    DoubleEntry(boolean required) {
        this.required = required;
    }

    void first(String serial, Recorded recorded) {
        if (required) {
            waiting.put(serial, new Waiting(recorded.actor(), recorded.entry(), false, null));
        }
    }

    void second(BallotEnteredAgain again, Recorded recorded) {
        Waiting first = take(again.serial(), false);
        Fault.ONE_TELLER.unless(recorded.actor() != null && !recorded.actor().equals(first.teller()));
        Entry entry = recorded.entry();
        if (first.standing() != null && entry != null) {
            Fields.same(
                    "agrees",
                    again.agrees(),
                    Differences.between(first.standing(), entry).none());
        }
        if (!again.agrees()) {
            waiting.put(again.serial(), new Waiting(first.teller(), first.standing(), true, entry));
        }
    }

    /** A settlement changes only what the two keyings differ in. */
    void settle(String serial, @Nullable Entry entry) {
        Waiting disputed = take(serial, true);
        if (disputed.standing() != null && disputed.second() != null && entry != null) {
            Differences open = Differences.between(disputed.standing(), disputed.second());
            Differences changed = Differences.between(disputed.standing(), entry);
            Fault.DOUBLE_ENTRY_BROKEN.unless(
                    open.candidates().containsAll(changed.candidates())
                            && open.matters().containsAll(changed.matters())
                            && open.defects().containsAll(changed.defects()),
                    serial);
        }
    }

    /** Before the second keying, only the first teller may correct, or one teller could make both keyings. */
    void correct(String serial, Recorded recorded) {
        if (waiting.containsKey(serial)) {
            Fault.DOUBLE_ENTRY_BROKEN.unless(Objects.equals(take(serial, false).teller(), recorded.actor()), serial);
            first(serial, recorded);
        }
    }

    void remove(String serial) {
        waiting.remove(serial);
    }

    void requireNoneWaiting() {
        if (!waiting.isEmpty()) {
            throw Fault.DOUBLE_ENTRY_BROKEN.breach(waiting.keySet().iterator().next());
        }
    }

    private Waiting take(String serial, boolean differs) {
        Waiting paper = waiting.remove(serial);
        if (paper == null || paper.differs() != differs) {
            throw Fault.DOUBLE_ENTRY_BROKEN.breach(serial);
        }
        return paper;
    }
}
