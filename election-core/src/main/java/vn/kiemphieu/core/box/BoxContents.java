package vn.kiemphieu.core.box;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.BallotEvent.BallotEntered;
import vn.kiemphieu.core.event.BallotEvent.BallotEnteredAgain;
import vn.kiemphieu.core.event.BallotEvent.BoxReopened;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.BallotEvent.EntryRemoved;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.BallotEvent.SealRequested;
import vn.kiemphieu.core.event.BallotEvent.StrayRecorded;
import vn.kiemphieu.core.event.BallotEvent.StrayRemoved;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Box;

/** The fold of one box's events in the ballot stream. */
public final class BoxContents {
    private final Map<String, Keyed> papers = new LinkedHashMap<>();
    private final Map<String, Recorded> phoneVotes = new LinkedHashMap<>();
    private final Map<String, Stray> strays = new LinkedHashMap<>();
    private final List<SealedBox> seals = new ArrayList<>();
    private @Nullable Recorded cutOff;
    private @Nullable Recorded sealRequest;
    private boolean sealed;

    public void apply(Recorded recorded) {
        Event event = recorded.event();
        sealRequest = event instanceof SealRequested ? recorded : null;
        if (event instanceof BallotEvent.Marked marked) {
            applyMarks(marked, recorded);
        } else if (event instanceof VotingCutOff) {
            cutOff = recorded;
        } else if (event instanceof EntryRemoved e) {
            papers.remove(e.serial());
        } else if (event instanceof StrayRecorded e) {
            strays.put(e.stray().id(), e.stray());
        } else if (event instanceof StrayRemoved e) {
            strays.remove(e.stray());
        } else if (event instanceof BoxSealed) {
            seals.add(new SealedBox(recorded, papers, phoneVotes, strays()));
            sealed = true;
        } else if (event instanceof BoxReopened) {
            sealed = false;
        }
    }

    private void applyMarks(BallotEvent.Marked event, Recorded recorded) {
        String serial = event.serial();
        if (event instanceof PhoneVoteCast) {
            phoneVotes.put(serial, recorded);
        } else if (event instanceof BallotEntered) {
            papers.put(serial, new Keyed(recorded, null, recorded, false));
        } else {
            Keyed keyed = requireNonNull(papers.get(serial), "the paper was never entered");
            papers.put(
                    serial,
                    event instanceof BallotEnteredAgain again
                            ? new Keyed(keyed.first(), recorded, keyed.standing(), !again.agrees())
                            : new Keyed(keyed.first(), keyed.second(), recorded, false));
        }
    }

    public Optional<Recorded> cutOff() {
        return Optional.ofNullable(cutOff);
    }

    public Optional<Keyed> paper(String serial) {
        return Optional.ofNullable(papers.get(serial));
    }

    public Collection<Keyed> papers() {
        return Collections.unmodifiableCollection(papers.values());
    }

    /** The last phone vote under this serial, even if a paper or a replacement supersedes it. */
    public Optional<Recorded> phoneVote(String serial) {
        return Optional.ofNullable(phoneVotes.get(serial));
    }

    /** Every serial that has a {@linkplain #phoneVote phone vote}. */
    public Collection<String> votedByPhone() {
        return Collections.unmodifiableSet(phoneVotes.keySet());
    }

    /** The event whose marks count for a live ballot: its paper's if it has one, and otherwise its last phone vote. */
    public Optional<Recorded> standing(String serial) {
        return paper(serial).map(Keyed::standing).or(() -> phoneVote(serial));
    }

    /** The leaves of the Merkle tree of a seal made now. */
    public List<String> commitments(Box box) {
        return SealedBox.commitments(box, this::standing);
    }

    public List<Stray> strays() {
        return List.copyOf(strays.values());
    }

    public Optional<Recorded> sealRequest() {
        return Optional.ofNullable(sealRequest);
    }

    /** False again while a recount has the box open. */
    public boolean isSealed() {
        return sealed;
    }

    /** Every seal so far, version 1 first. */
    public List<Recorded> seals() {
        return seals.stream().map(SealedBox::seal).toList();
    }

    /** What the box held at each seal, version 1 first. */
    public List<SealedBox> atSeals() {
        return List.copyOf(seals);
    }
}
