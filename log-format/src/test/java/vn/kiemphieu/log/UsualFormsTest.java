package vn.kiemphieu.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeCheckedIn;
import vn.kiemphieu.core.event.BallotEvent.BallotEntered;
import vn.kiemphieu.core.event.BallotEvent.BallotEnteredAgain;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.RegisterEvent.HoldersListed;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.log.proof.Sha256;

/** The quick reading must never take a line that the mapper refuses, or read one in another way. */
class UsualFormsTest {
    private static final BoxId BOX = new BoxId.OfRound("board", 2);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w-]+|.");
    private static final Pattern FIELD = Pattern.compile("\"\\w+\":(?:\"[^\"]*\"|\\w+|\\[]|\\{[^{}]*})");
    private static final List<String> OTHER_TOKENS = List.of(
            "",
            "null",
            "7",
            "-1",
            "1.0",
            "99999999999999999999",
            "true",
            "\"7\"",
            "\"\"",
            "\" \"",
            "\"c1\"",
            "\"written\"",
            "[]",
            "{}");

    /** The parts of a line that its hashes cover. The entry is empty where there is none. */
    private record Parts(String hashed, String entry) {
        static Parts of(Line line) {
            String text = new String(line.bytes(), UTF_8);
            String entry = line.entryText().orElse("");
            return new Parts(
                    text.substring(0, text.indexOf(",\"hash\":")).replace(Sha256.of(entry), "COMMITMENT") + "}", entry);
        }

        byte[] rehashed() {
            String text = hashed.replace("COMMITMENT", Sha256.of(entry));
            return (text.substring(0, text.length() - 1) + ",\"hash\":\"" + Sha256.of(text) + "\""
                            + (entry.isEmpty() ? "" : ",\"entry\":" + entry) + "}")
                    .getBytes(UTF_8);
        }
    }

    static Stream<Line> lines() {
        Entry valid = entry(
                new Paper(Map.of("c1", Mark.of("2.500"), "c10", Mark.tick(), "c2", Mark.strike()), List.of()),
                new Verdict(true, List.of(), Map.of("c1", 2500L, "c10", 1L)));
        Entry invalid = entry(
                new Paper(Map.of(), List.of(Defect.NO_STAMP, Defect.UNSIGNED)),
                new Verdict(false, List.of(InvalidReason.NO_STAMP, InvalidReason.BLANK), Map.of()));
        List<Stake> stakes = List.of(new Stake("CĐ1", 600), new Stake("B", 10_000_000_000_000L));
        return Stream.of(
                line(new BallotEntered(BOX, "S1", LineWriter.commitment(valid)), valid),
                line(new PhoneVoteCast(BOX, "S1", LineWriter.commitment(valid)), null),
                line(new BallotEnteredAgain(BOX, "S1", LineWriter.commitment(invalid), true), invalid),
                line(
                        new BallotsIssued(
                                BOX,
                                List.of(
                                        new Ballot("S1", "D0001", 600, 1200, stakes.subList(0, 1)),
                                        new Ballot("S2", "D0002", 5, 10, stakes))),
                        null),
                line(
                        new AttendeeCheckedIn(
                                "D0001",
                                "Trần Thị Bình",
                                "B",
                                false,
                                List.of(new Holding("B", "Trần Thị Bình", 5)),
                                List.of(),
                                "ab",
                                List.of("S3", "S4")),
                        null),
                line(
                        new AttendeeCheckedIn(
                                "D0002", "Lê Văn An", null, true, List.of(), List.of("L1"), "ab", List.of()),
                        null),
                line(new HoldersListed(stakes), null));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void whatTheWriterWritesIsUsual(Line written) {
        Line read = LineReader.inUsualForm(written.bytes());

        assertThat(read.recorded()).isEqualTo(written.recorded());
        assertThat(read.entryText()).isEqualTo(written.entryText());
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aChangedLineWithGoodHashesIsReadAsTheMapperReadsItOrLeftToIt(Line written) throws BadLine {
        Parts parts = Parts.of(written);
        List<Parts> changed = new ArrayList<>();
        changes(parts.hashed()).forEach(hashed -> changed.add(new Parts(hashed, parts.entry())));
        changes(parts.entry()).forEach(entry -> changed.add(new Parts(parts.hashed(), entry)));
        int taken = 0;

        for (Parts one : changed) {
            Line usual = LineReader.inUsualForm(one.rehashed());
            if (usual != null) {
                assertThat(usual.recorded())
                        .as(one.toString())
                        .isEqualTo(LineReader.inAnyForm(one.rehashed()).recorded());
                taken++;
            }
        }

        assertThat(parts.rehashed()).isEqualTo(written.bytes());
        assertThat(taken).isBetween(10, changed.size() / 2);
    }

    /** Each token replaced by each of the others, and each field doubled or left out. */
    private static List<String> changes(String json) {
        List<String> changes = new ArrayList<>();
        TOKEN.matcher(json)
                .results()
                .forEach(token -> OTHER_TOKENS.forEach(other -> changes.add(replaced(json, token, other))));
        var fields = FIELD.matcher(json);
        for (int from = 0; fields.find(from); from = fields.start() + 1) {
            changes.add(replaced(json, fields, fields.group() + "," + fields.group()));
            changes.add(replaced(json, fields, "")
                    .replace(",,", ",")
                    .replace("{,", "{")
                    .replace(",}", "}"));
        }
        return changes;
    }

    private static String replaced(String json, MatchResult part, String other) {
        return json.substring(0, part.start()) + other + json.substring(part.end());
    }

    private static Entry entry(Paper paper, Verdict verdict) {
        return new Entry("00ff", "S1", paper, verdict, null, null);
    }

    private static Line line(Event event, Entry entry) {
        return LineWriter.chained("agm", null, Instant.parse("2027-04-20T01:30:00.250Z"), "lan", event, entry);
    }
}
