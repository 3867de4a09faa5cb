package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.verifier.Logs.MIXED;
import static vn.kiemphieu.verifier.Logs.finding;
import static vn.kiemphieu.verifier.Logs.index;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Place;
import vn.kiemphieu.verifier.report.Report;

/** Someone edits the file and has no key. Each kind of edit is tried at every line of a real export. */
class TamperingTest {
    static IntStream everyLine() {
        return IntStream.range(0, MIXED.size());
    }

    @Test
    void aChangedEventIsNamed() {
        everyLine().forEach(i -> {
            Report report = edited(lines -> lines.set(i, lines.get(i).replaceFirst("\"time\":\"2", "\"time\":\"1")));
            JsonNode event = Logs.json(MIXED.get(i));

            assertThat(report.failure().code()).isEqualTo(Fault.EVENT_CHANGED);
            assertThat(report.failure().at())
                    .isEqualTo(new Place(
                            i + 1,
                            event.path("stream").asText(),
                            event.has("seq") ? event.path("seq").asLong() : null,
                            event.path("type").asText()));
        });
    }

    @Test
    void aRemovedEventIsCaught() {
        everyLine()
                .forEach(i -> assertThat(
                                edited(lines -> lines.remove(i)).failure().at().line())
                        .isGreaterThan(i));
        assertThat(finding(edited(lines -> lines.remove(index(MIXED, "ballot-entered")))))
                .isEqualTo("event-missing at ballot-entered-again");
        assertThat(finding(edited(lines -> lines.remove(0)))).isEqualTo("no-beginning at holders-listed");
    }

    @Test
    void aRepeatedEventIsNamed() {
        everyLine().forEach(i -> {
            Report.Finding failure = edited(lines -> lines.add(i, lines.get(i))).failure();

            assertThat(failure.code()).isEqualTo(i == MIXED.size() - 1 ? Fault.AFTER_THE_END : Fault.EVENT_REPEATED);
            assertThat(failure.at().line()).isEqualTo(i + 2);
        });
    }

    @Test
    void anyTwoNeighboursSwappedAreCaughtThereEvenAcrossStreams() {
        List<Report.Finding> failures = everyLine()
                .skip(1)
                .mapToObj(
                        i -> edited(lines -> Collections.swap(lines, i - 1, i)).failure())
                .toList();

        assertThat(failures)
                .doesNotContainNull()
                .extracting(Report.Finding::code)
                .contains(Fault.EVENT_MISSING, Fault.LINES_REORDERED);
        for (int i = 1; i < MIXED.size(); i++) {
            if (!Logs.json(MIXED.get(i))
                    .get("time")
                    .equals(Logs.json(MIXED.get(i - 1)).get("time"))) {
                assertThat(failures.get(i - 1).at().line()).isEqualTo(i);
            }
        }
    }

    @Test
    void aTailCutAnywhereIsCaught() {
        everyLine()
                .skip(1)
                .forEach(i -> assertThat(
                                Logs.verify(MIXED.subList(0, i)).failure().code())
                        .isEqualTo(Fault.TAIL_CUT));
        byte[] whole = Logs.bytes(MIXED);
        assertThat(finding(Logs.verify(Arrays.copyOf(whole, whole.length - 20))))
                .isEqualTo("malformed-line at log-exported");
    }

    @Test
    void anEventAddedWithAGoodHashBreaksTheChain() {
        Forgery forgery = new Forgery();
        String forged = forgery.signed().get(5);

        assertThat(edited(lines -> lines.add(5, forged)).failure().code()).isEqualTo(Fault.CHAIN_BROKEN);
    }

    @Test
    void changedOrRemovedMarksAreNamed() {
        int entered = index(MIXED, "ballot-entered", "\"8.000\"");

        assertThat(finding(edited(lines -> lines.set(entered, lines.get(entered).replace("8.000", "7.000")))))
                .isEqualTo("entry-changed at ballot-entered");
        assertThat(edited(lines -> lines.set(entered, lines.get(entered).replaceFirst(",\"entry\":.*", "}")))
                        .failure())
                .extracting(Report.Finding::code, failure -> failure.at().line())
                .containsExactly(Fault.MARKS_WITHHELD, entered + 1L);
    }

    @Test
    void aResultSignedWithAnotherKeyIsNamed() {
        int result = index(MIXED, "round-counted");
        String forged = new Forgery().signed().get(result);

        assertThat(finding(edited(lines -> lines.set(result, forged)))).isEqualTo("bad-signature at round-counted");
    }

    private static Report edited(Consumer<List<String>> edit) {
        List<String> lines = new ArrayList<>(MIXED);
        edit.accept(lines);
        Report report = Logs.verify(lines);
        assertThat(report.outcome()).isEqualTo(Report.Outcome.FAILS);
        return report;
    }
}
