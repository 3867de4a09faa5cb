package vn.kiemphieu.verifier.boxes;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.PollCounted;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.verifier.report.Fault;

/** The meeting's rounds and polls, in order of opening. */
public final class Boxes {
    private final Map<BoxId, AuditedBox> boxes = new LinkedHashMap<>();

    public void add(AuditedBox box) {
        Fault.DEFINED_TWICE.unless(
                boxes.putIfAbsent(box.id(), box) == null, box.id().path());
    }

    public AuditedBox find(BoxId id) {
        AuditedBox box = boxes.get(id);
        if (box == null) {
            throw Fault.UNKNOWN_REFERENCE.breach(id.path());
        }
        return box;
    }

    public boolean has(BoxId id) {
        return boxes.containsKey(id);
    }

    public Collection<AuditedBox> all() {
        return boxes.values();
    }

    /** A step of registration's rests on a result that stands, since the same stream orders recounts. */
    public void requireStillPassed(@Nullable MatterRef matter) {
        if (matter != null) {
            requirePassed(matter);
            find(new BoxId.OfPoll(matter.poll())).standing(matter.result());
        }
    }

    public void requirePassed(MatterRef matter) {
        TallyEvent.Counted counted =
                find(new BoxId.OfPoll(matter.poll())).published(matter.result()).counted();
        Fault.MATTER_NOT_PASSED.unless(
                counted instanceof PollCounted poll
                        && poll.result().matters().stream()
                                .anyMatch(one -> one.id().equals(matter.matter()) && one.passed()),
                matter.matter());
    }
}
