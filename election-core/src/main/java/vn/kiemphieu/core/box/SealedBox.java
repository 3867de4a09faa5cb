package vn.kiemphieu.core.box;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;

/** What a box held at one seal. A recount's later corrections leave it as it is. */
public final class SealedBox {
    private final Recorded seal;
    private final Map<String, Keyed> papers;
    private final Map<String, Recorded> phoneVotes;
    private final List<Stray> strays;

    SealedBox(Recorded seal, Map<String, Keyed> papers, Map<String, Recorded> phoneVotes, List<Stray> strays) {
        this.seal = seal;
        this.papers = Map.copyOf(papers);
        this.phoneVotes = Map.copyOf(phoneVotes);
        this.strays = List.copyOf(strays);
    }

    /** Its box-sealed event, whose time is also the result's. */
    public Recorded seal() {
        return seal;
    }

    public BoxSealed sealed() {
        return (BoxSealed) seal.event();
    }

    public Optional<Recorded> paper(String serial) {
        return Optional.ofNullable(papers.get(serial)).map(Keyed::standing);
    }

    public Optional<Recorded> phoneVote(String serial) {
        return Optional.ofNullable(phoneVotes.get(serial));
    }

    /** The event whose marks count for a live ballot: its paper's if it has one, and otherwise its last phone vote. */
    public Optional<Recorded> standing(String serial) {
        return paper(serial).or(() -> phoneVote(serial));
    }

    /** The commitments that count, in order of serial: the leaves of the seal's Merkle tree. */
    public List<String> commitments(Box box) {
        return commitments(box, this::standing);
    }

    static List<String> commitments(Box box, Function<String, Optional<Recorded>> standing) {
        return box.liveBallots().stream()
                .map(Ballot::serial)
                .sorted()
                .flatMap(serial -> standing.apply(serial).stream())
                .map(recorded -> ((BallotEvent.Marked) recorded.event()).commitment())
                .toList();
    }

    public List<Stray> strays() {
        return strays;
    }
}
