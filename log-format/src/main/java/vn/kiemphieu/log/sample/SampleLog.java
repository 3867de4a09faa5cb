package vn.kiemphieu.log.sample;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import vn.kiemphieu.core.box.BoxContents;
import vn.kiemphieu.core.box.BoxCount;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.box.Uncountable;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeCheckedIn;
import vn.kiemphieu.core.event.BallotEvent.BallotEntered;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.BallotEvent.VotingCutOff;
import vn.kiemphieu.core.event.ElectionEvent.ElectionCreated;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.MeetingEvent.MeetingStarted;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent.HoldersListed;
import vn.kiemphieu.core.event.RegisterEvent.RegisterImported;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.event.VotingEvent.RoundOpened;
import vn.kiemphieu.core.event.VotingEvent.VotingClosed;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Counting;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.nomination.NominationRules;
import vn.kiemphieu.core.nomination.SittingMembers;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.rules.Quorum;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.log.Line;
import vn.kiemphieu.log.LineWriter;
import vn.kiemphieu.log.proof.MerkleTree;
import vn.kiemphieu.log.proof.Sha256;

/**
 * A meeting of any size, in which every attendee votes on paper in every round, for one to five of 15 candidates. Its
 * results come from the tally's own count. 50,000 attendees and 19 rounds make a million events.
 */
public final class SampleLog {
    public static final String MEETING = "sample";

    private static final int HOLDERS_PER_ATTENDEE = 4;
    private static final int CHUNK = 2000;
    private static final int SEATS = 5;
    private static final int CANDIDATES = 15;
    private static final Counting PLAIN = new Counting(false, false, false);

    private final SplittableRandom random = new SplittableRandom(1);
    private final Meeting meeting = new Meeting();
    private final Pen pen;

    private SampleLog(OutputStream out, Consumer<Line> listener) {
        pen = new Pen(out, listener);
    }

    /** Returns the number of events. */
    public static long write(OutputStream out, int attendees, int rounds) {
        return write(out, attendees, rounds, line -> {});
    }

    /** Also hands each line to the listener. */
    public static long write(OutputStream out, int attendees, int rounds, Consumer<Line> listener) {
        SampleLog log = new SampleLog(out, listener);
        log.gather(attendees);
        for (int i = 1; i <= rounds; i++) {
            log.elect("election-" + i);
        }
        return log.pen.finish();
    }

    private void gather(int attendees) {
        LocalDate day = LocalDate.of(2027, 4, 20);
        record(new MeetingCreated(
                new MeetingDetails(
                        "Công ty Cổ phần Sông Xanh",
                        "Đại hội đồng cổ đông",
                        day,
                        "Đà Nẵng",
                        day.minusDays(30),
                        1,
                        Quorum.byLaw(1),
                        false,
                        PLAIN,
                        0),
                pen.publicKey()));
        List<Stake> holders = IntStream.range(0, attendees * HOLDERS_PER_ATTENDEE)
                .mapToObj(i ->
                        new Stake("CD" + i, i < attendees ? random.nextLong(1000, 1_000_000) : random.nextLong(1, 300)))
                .toList();
        chunks(holders).forEach(chunk -> record(new HoldersListed(chunk)));
        record(new RegisterImported(
                "1", holders.size(), holders.stream().mapToLong(Stake::shares).sum(), Sha256.of("register"), null));
        for (Stake own : holders.subList(0, attendees)) {
            String name = "Cổ đông " + own.holder();
            record(new AttendeeCheckedIn(
                    "D" + own.holder(),
                    name,
                    own.holder(),
                    false,
                    List.of(new Holding(own.holder(), name, own.shares())),
                    List.of(),
                    Sha256.of(name),
                    List.of()));
        }
        record(new MeetingStarted(meeting.turnout()));
    }

    private void elect(String id) {
        List<Candidate> candidates = IntStream.range(0, CANDIDATES)
                .mapToObj(i -> new Candidate("c" + i, "Ứng viên " + i, List.of(), 0))
                .toList();
        Election election = new Election(
                id,
                "Bầu Hội đồng quản trị",
                Body.BOARD,
                SEATS,
                null,
                Preset.LAW_2020.rules(),
                NominationRules.of(Preset.LAW_2020, Body.BOARD),
                null,
                SittingMembers.NONE,
                candidates);
        RoundTerms terms = election.firstRound();
        BoxId box = new BoxId.OfRound(id, 1);
        record(new ElectionCreated(election));
        // A fold of its own for each round, so that the ballots of finished ones take no memory.
        Meeting round = new Meeting();
        round.apply(pen.write(
                new RoundOpened(box, election.title(), Body.BOARD, terms, PLAIN, null, null, null, null), null));
        List<Ballot> ballots = meeting.attendance().attendees().stream()
                .map(one -> new Ballot(
                        Serial.of(random.nextLong()),
                        one.code(),
                        one.shares(),
                        terms.votesFor(one.shares()),
                        List.of(new Stake(requireNonNull(one.holder()), one.shares()))))
                .toList();
        for (List<Ballot> chunk : chunks(ballots)) {
            round.apply(pen.write(new BallotsIssued(box, chunk), null));
        }
        Box issue = round.box(box).orElseThrow();
        Recorded close = pen.write(new VotingClosed(box, issue.issued(), meeting.turnout()), null);
        round.apply(close);
        count(issue, terms, close.hash());
    }

    private void count(Box box, RoundTerms terms, String close) {
        BoxContents contents = new BoxContents();
        contents.apply(pen.write(new VotingCutOff(box.id(), close), null));
        for (Ballot ballot : box.liveBallots()) {
            Entry entry = entry(terms, ballot);
            contents.apply(
                    pen.write(new BallotEntered(box.id(), ballot.serial(), LineWriter.commitment(entry)), entry));
        }
        List<String> commitments = contents.commitments(box);
        String root = new MerkleTree(commitments).root();
        contents.apply(pen.write(new BoxSealed(box.id(), 1, close, commitments.size(), 0, 0, null, root), null));
        try {
            pen.publish(BoxCount.of(box, contents.atSeals().get(0), null, root));
        } catch (Uncountable e) {
            throw new IllegalStateException("the sample contradicts itself", e);
        }
    }

    private Entry entry(RoundTerms terms, Ballot ballot) {
        Map<String, Mark> marks = new HashMap<>();
        int chosen = random.nextInt(1, SEATS + 1);
        for (int i = 0; i < chosen; i++) {
            marks.put("c" + random.nextInt(CANDIDATES), Mark.of(Long.toString(ballot.votes() / chosen)));
        }
        Paper paper = new Paper(marks, random.nextInt(100) == 0 ? List.of(Defect.UNSIGNED) : List.of());
        String salt =
                HexFormat.of().toHexDigits(random.nextLong()) + HexFormat.of().toHexDigits(random.nextLong());
        return new Entry(
                salt, ballot.serial(), paper, (Verdict) Judge.judge(terms, ballot.shares(), paper), null, null);
    }

    private void record(Event event) {
        meeting.apply(pen.write(event, null));
    }

    private static <T> List<List<T>> chunks(List<T> all) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + CHUNK)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + CHUNK)))
                .toList();
    }
}
