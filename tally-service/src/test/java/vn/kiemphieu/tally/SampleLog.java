package vn.kiemphieu.tally;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.BallotEvent.BallotEntered;
import vn.kiemphieu.core.event.BallotEvent.BoxReopened;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.BallotEvent.EntryCorrected;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.event.VotingEvent.RecountOrdered;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Decider;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.Quorum;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.log.LineWriter;
import vn.kiemphieu.log.proof.MerkleTree;
import vn.kiemphieu.log.proof.SigningKey;

/** A round of two ballots, written as the services would write it. Ballot A is on paper, and B a phone vote. */
final class SampleLog {
    static final String ID = "agm";
    static final BoxId BOX = new BoxId.OfRound("board", 1);
    static final SigningKey KEY = SigningKey.generate();
    static final Totals ISSUED = new Totals(2, 1000, 1000);

    final Map<Source, List<Recorded>> streams = new EnumMap<>(Source.class);
    private final Map<String, String> commitments = new TreeMap<>();
    private Instant clock = Instant.parse("2027-04-20T02:00:00Z");
    private String close = "";

    SampleLog() {
        Counting counting = new Counting(false, false, true);
        LocalDate day = LocalDate.parse("2027-04-20");
        add(new MeetingCreated(
                new MeetingDetails("Sông Xanh", "Đại hội", day, "Huế", day, 1, Quorum.byLaw(1), false, counting, 0),
                KEY.publicKey()));
        List<Candidate> candidates =
                List.of(new Candidate("c1", "Lê An", List.of(), 0), new Candidate("c2", "Vũ Bình", List.of(), 0));
        RoundTerms terms = RoundTerms.first(1, null, candidates, Preset.LAW_2020.rules());
        add(new RoundOpened(BOX, "Bầu HĐQT", Body.BOARD, terms, counting, null, null, null, null));
        add(new BallotsIssued(BOX, List.of(ballot("A", 600), ballot("B", 400))));
        mark("B", "c2", 400, commitment -> new PhoneVoteCast(BOX, "B", commitment));
    }

    SampleLog closeAndEnter(Totals issued) {
        close = add(new VotingClosed(BOX, issued, new Turnout(2, 2, 1000, 1000, "100.00", true)))
                .hash();
        add(new VotingCutOff(BOX, close));
        mark("A", "c1", 600, commitment -> new BallotEntered(BOX, "A", commitment));
        return this;
    }

    SampleLog seal(int version) {
        return seal(version, 1, root());
    }

    SampleLog seal(int version, long papers, String root) {
        add(new BoxSealed(BOX, version, close, papers, 1, 0, null, root));
        return this;
    }

    String root() {
        return new MerkleTree(List.copyOf(commitments.values())).root();
    }

    /** Reopens the box, and finds that paper A was for c2. */
    SampleLog recount(String result) {
        add(new BoxReopened(
                BOX,
                add(new RecountOrdered(BOX, result, Decider.CHAIR, "Khiếu nại", null))
                        .hash()));
        mark("A", "c2", 600, commitment -> new EntryCorrected(BOX, "A", commitment, "Nhập nhầm"));
        return this;
    }

    Recorded add(Event event) {
        return add(event, null);
    }

    List<Recorded> stream(Source source) {
        return streams.computeIfAbsent(source, key -> new ArrayList<>());
    }

    /** Every event, each stream in its own order and the streams shuffled together. */
    List<Recorded> interleaved(long seed) {
        List<Source> turns = new ArrayList<>();
        Map<Source, Iterator<Recorded>> next = new EnumMap<>(Source.class);
        streams.forEach((source, events) -> {
            turns.addAll(Collections.nCopies(events.size(), source));
            next.put(source, events.iterator());
        });
        Collections.shuffle(turns, new Random(seed));
        return turns.stream().map(source -> next.get(source).next()).toList();
    }

    /** The stored verdict is always wrong, as the tally must judge the marks for itself. */
    private void mark(String serial, String candidate, long votes, Function<String, Event> event) {
        Paper paper = new Paper(Map.of(candidate, Mark.of(Long.toString(votes))), List.of());
        Verdict wrong = new Verdict(false, List.of(InvalidReason.OVER_VOTE), Map.of());
        Entry entry = new Entry("salt " + clock, serial, paper, wrong, null, null);
        commitments.put(serial, LineWriter.commitment(entry));
        add(event.apply(commitments.get(serial)), entry);
    }

    private Recorded add(Event event, Entry entry) {
        List<Recorded> stream = stream(Source.of(event));
        StreamHead head = stream.isEmpty()
                ? null
                : new StreamHead(
                        Source.of(event),
                        stream.size(),
                        stream.get(stream.size() - 1).hash());
        clock = clock.plusSeconds(1);
        stream.add(LineWriter.chained(ID, head, clock, "an", event, entry).recorded());
        return stream.get(stream.size() - 1);
    }

    private static Ballot ballot(String serial, long shares) {
        return new Ballot(serial, "D" + serial, shares, shares, List.of(new Stake(serial, shares)));
    }
}
