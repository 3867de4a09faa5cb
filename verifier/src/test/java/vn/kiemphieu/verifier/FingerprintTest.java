package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.verifier.Logs.MIXED;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.verifier.report.Report;
import vn.kiemphieu.verifier.report.TextReport;

class FingerprintTest {
    private static final String FIRST_COUNT = Logs.hash("round-counted");
    private static final String RECOUNT = Logs.hash("round-counted", "\"version\":2");

    @Test
    void aWholeRewrittenLogHoldsUntilItMeetsTheMinutes() {
        List<String> rewritten = new Forgery().signed();

        assertThat(Logs.finding(Logs.verify(rewritten))).isEqualTo("holds");
        assertThat(Logs.finding(Logs.verify(rewritten, RECOUNT))).isEqualTo("fingerprint-not-found");
        assertThat(Logs.verify(MIXED, RECOUNT).fingerprints())
                .containsExactly(new Report.Match(RECOUNT, Report.Standing.STANDS, new BoxId.OfRound("board", 2), 2));
    }

    @Test
    void aFingerprintIsReadAsPrinted() {
        for (String separator : List.of(" ", "-", "\n", "\u00a0")) {
            String typed = RECOUNT.toUpperCase(Locale.ROOT).replaceAll("(.{4})", "$1" + separator);
            assertThat(Logs.verify(MIXED, typed)).isEqualTo(Logs.verify(MIXED, RECOUNT));
        }
    }

    @Test
    void aSlipInTypingIsNotCalledAForgery() {
        Report report = Logs.verify(MIXED, RECOUNT.substring(1));

        assertThat(Logs.finding(report)).isEqualTo("bad-fingerprint");
        assertThat(report.outcome()).isEqualTo(Report.Outcome.UNREADABLE);
    }

    @Test
    void m3_aSupersededFingerprintIsSaidToBeSo() {
        List<String> text = TextReport.of(Logs.verify(MIXED, FIRST_COUNT), Language.EN);

        assertThat(text.get(0)).contains("NO LONGER STANDS");
        assertThat(text.get(1)).contains("elections/board/rounds/2, version 1, which a recount has superseded");
    }

    @Test
    void theClosingHashCoversTheWholeLog() {
        Report report = Logs.verify(MIXED, Logs.hash("log-closed"));

        assertThat(report.fingerprints()).extracting(Report.Match::standing).containsExactly(Report.Standing.WHOLE_LOG);
    }

    @Test
    void anExpectedKeyTellsAnotherInstallationsLog() {
        Expected key = new Expected(List.of(), Logs.verify(MIXED).meeting().keyHash());

        assertThat(Verifier.verify(new ByteArrayInputStream(Logs.bytes(MIXED)), key)
                        .keyConfirmed())
                .isTrue();
        assertThat(Logs.finding(Verifier.verify(new ByteArrayInputStream(Logs.bytes(new Forgery().signed())), key)))
                .isEqualTo("other-key");
    }
}
