package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.JsonReport;
import vn.kiemphieu.verifier.report.Report;
import vn.kiemphieu.verifier.report.TextReport;

/** Any input gives a report that can be printed. {@code -Dfuzz.runs=N} tries more seeds. */
class LogFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 120);
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1",
            "2147483647",
            "9223372036854775807",
            "-9223372036854775808",
            "1e400",
            "0.5",
            "null",
            "true",
            "false",
            "\"\"",
            "\"A\"",
            "\"D0001\"",
            "\"polls/opening\"",
            "\"elections/board/rounds/2\"",
            "[]",
            "{}",
            "[null]");

    @Test
    void damagedBytesNeverHold() {
        byte[] whole = Logs.bytes(Logs.MIXED);
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] noise = new byte[random.nextInt(1, 40)];
            random.nextBytes(noise);
            byte[] file = whole.clone();
            System.arraycopy(
                    noise, 0, file, random.nextInt(seed % 4 == 0 ? 50 : file.length - noise.length), noise.length);

            assertThat(printable(seed, file).failure() == null)
                    .as("seed %d", seed)
                    .isEqualTo(Arrays.equals(file, whole));
            assertThat(printable(seed, noise).outcome()).as("seed %d", seed).isEqualTo(Report.Outcome.UNREADABLE);
        }
    }

    /** Good hashes take nonsense past the reader and into the audit. */
    @Test
    void signedNonsenseIsRefusedByName() {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        for (int seed = 0; seed < RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Forgery forgery = new Forgery();
            List<ObjectNode> events = forgery.events;
            int at = random.nextInt(1, events.size());
            switch (seed % 8) {
                case 0 -> events.remove(at);
                case 1 -> forgery.copyAfter(events.get(at), events.get(random.nextInt(events.size())));
                case 2 -> Collections.swap(events, at, random.nextInt(1, events.size()));
                default ->
                    garble(
                            events.get(at).get(events.get(at).has("entry") && random.nextBoolean() ? "entry" : "data"),
                            random);
            }
            Optional.ofNullable(printable(seed, Logs.bytes(forgery.signed())).failure())
                    .ifPresent(failure -> faults.add(failure.code()));
        }
        assertThat(faults).hasSizeGreaterThan(10);
    }

    private static void garble(JsonNode parent, SplittableRandom random) {
        JsonNode value = Logs.json("{\"v\":" + VALUES.get(random.nextInt(VALUES.size())) + "}")
                .get("v");
        int at = random.nextInt(parent.size());
        String name =
                parent.isObject() ? List.copyOf(parent.properties()).get(at).getKey() : null;
        JsonNode child = name == null ? parent.get(at) : parent.get(name);
        if (!child.isEmpty() && random.nextInt(8) > 0) {
            garble(child, random);
        } else if (parent instanceof ArrayNode list) {
            list.set(at, value);
        } else {
            ((ObjectNode) parent).set(name, value);
        }
    }

    private static Report printable(int seed, byte[] file) {
        try {
            Report report = Logs.verify(file);
            for (Language language : Language.values()) {
                assertThat(TextReport.of(report, language)).isNotEmpty();
            }
            assertThat(Logs.json(JsonReport.of(report, Language.EN))
                            .path("outcome")
                            .asText())
                    .isEqualTo(Names.of(report.outcome()));
            return report;
        } catch (RuntimeException e) {
            throw new AssertionError("seed " + seed, e);
        }
    }
}
