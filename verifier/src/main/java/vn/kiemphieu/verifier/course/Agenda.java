package vn.kiemphieu.verifier.course;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import vn.kiemphieu.core.event.ElectionEvent;
import vn.kiemphieu.core.event.ElectionEvent.ElectionChanged;
import vn.kiemphieu.core.event.ElectionEvent.ElectionCreated;
import vn.kiemphieu.core.event.ElectionEvent.ElectionRemoved;
import vn.kiemphieu.core.event.ElectionEvent.PollChanged;
import vn.kiemphieu.core.event.ElectionEvent.PollCreated;
import vn.kiemphieu.core.event.ElectionEvent.PollRemoved;
import vn.kiemphieu.core.event.ElectionEvent.SeatsLeftVacant;
import vn.kiemphieu.core.event.VotingEvent.PollOpened;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.verifier.boxes.AuditedBox;
import vn.kiemphieu.verifier.boxes.Boxes;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;
import vn.kiemphieu.verifier.shares.Hall;
import vn.kiemphieu.verifier.shares.Holders;
import vn.kiemphieu.verifier.shares.Known;

/** The elections and polls, and the opening of their boxes on the terms that were set. */
final class Agenda {
    private final Map<String, Rounds> elections = new LinkedHashMap<>();
    private final Map<String, Poll> polls = new HashMap<>();
    private final Holders holders;
    private final Hall hall;
    private final Boxes boxes;

    Agenda(Holders holders, Hall hall, Boxes boxes) {
        this.holders = holders;
        this.hall = hall;
        this.boxes = boxes;
    }

    void accept(ElectionEvent event) {
        if (event instanceof ElectionCreated e) {
            Known.add(elections, e.election().id(), new Rounds(e.election()));
        } else if (event instanceof ElectionChanged e) {
            election(e.election().id()).change(e.election());
        } else if (event instanceof SeatsLeftVacant e) {
            election(e.election()).leaveVacant(e);
            boxes.requireStillPassed(e.matter());
        } else if (event instanceof PollCreated e) {
            Known.add(polls, e.poll().id(), e.poll());
        } else if (event instanceof ElectionRemoved e) {
            remove(elections, e.election(), new BoxId.OfRound(e.election(), 1));
        } else if (event instanceof PollRemoved e) {
            remove(polls, e.poll(), new BoxId.OfPoll(e.poll()));
        } else if (event instanceof PollChanged e) {
            Fault.UNKNOWN_REFERENCE.unless(
                    polls.put(e.poll().id(), e.poll()) != null, e.poll().id());
        }
    }

    private void remove(Map<String, ?> items, String id, BoxId firstBox) {
        Fault.UNKNOWN_REFERENCE.unless(items.remove(id) != null, id);
        Fault.REMOVED_AFTER_OPENING.unless(!boxes.has(firstBox), id);
    }

    void open(RoundOpened round, Counting counting) {
        if (!(round.box() instanceof BoxId.OfRound id)) {
            throw Fault.UNKNOWN_REFERENCE.breach(round.box().path());
        }
        Fields.same("counting", round.counting(), counting);
        boxes.requireStillPassed(round.matter());
        AuditedBox box = AuditedBox.of(round, holders, hall);
        election(id.election()).open(round, box);
        boxes.add(box);
    }

    void open(PollOpened opened, Counting counting) {
        Poll poll = Known.in(polls, opened.poll().id());
        Fields.same("box", opened.box(), new BoxId.OfPoll(poll.id()));
        Fields.same("poll", opened.poll(), poll);
        Fields.same("counting", opened.counting(), counting.forPoll(poll));
        boxes.add(AuditedBox.of(opened, holders, hall));
    }

    void requireLatest(BoxId box) {
        if (box instanceof BoxId.OfRound round) {
            election(round.election()).requireLatest(box);
        }
    }

    void requireNothingPending() {
        elections.values().forEach(Rounds::requireNothingPending);
    }

    Rounds election(String id) {
        return Known.in(elections, id);
    }
}
