package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.verifier.report.Report;

/** A log that an earlier release wrote must hold for ever. If this fails, mend the code and keep the fixture. */
class DemoLogTest {
    private static final String BOARD = "b9ee9de25781e915f1f03067ca275a7264044b8c43cadbdcdb8d1459164dd845";

    @Test
    void theDemoMeetingOfTheFirstReleaseHoldsUnderItsFingerprint() throws IOException {
        try (InputStream log =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/demo-meeting.jsonl.gz")))) {
            Report report = Verifier.verify(log, new Expected(List.of(BOARD), null));

            assertThat(report.failure()).isNull();
            assertThat(report.events()).isEqualTo(1292);
            assertThat(report.fingerprints())
                    .containsExactly(new Report.Match(BOARD, Report.Standing.STANDS, new BoxId.OfRound("board", 1), 1));
        }
    }
}
