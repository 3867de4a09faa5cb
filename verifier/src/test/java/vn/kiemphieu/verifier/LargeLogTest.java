package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.log.sample.SampleLog;
import vn.kiemphieu.verifier.report.Report;

class LargeLogTest {
    /** The sample's results come from the tally's fold and count, so this also holds the two against each other. */
    @Test
    void aLogOfManyBatchesHolds() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        long events = SampleLog.write(log, 2100, 2);

        Report report = Verifier.verify(new ByteArrayInputStream(log.toByteArray()), Expected.NOTHING);

        assertThat(report.failure()).isNull();
        assertThat(report.events()).isEqualTo(events).isGreaterThan(3 * 2100);
        assertThat(report.meeting().boxes())
                .hasSize(2)
                .allMatch(box -> box.versions().get(0).published());
    }
}
