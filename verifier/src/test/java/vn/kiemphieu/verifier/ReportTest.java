package vn.kiemphieu.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.JsonReport;
import vn.kiemphieu.verifier.report.Report;
import vn.kiemphieu.verifier.report.TextReport;

class ReportTest {
    @Test
    void aPersonSeesTheMeetingEachResultAndTheLimitsOfTheProof() {
        Report report = Logs.verify(Logs.MIXED);

        assertThat(String.join("\n", TextReport.of(report, Language.EN)))
                .startsWith("THE LOG HOLDS.")
                .contains(
                        "Công ty Cổ phần Sông Xanh",
                        "shares 9,800 (97.03%)",
                        "(elections/board/rounds/1): annulled",
                        "c1: 8,000 (80.00%), Elected",
                        "c3: 4,000 (40.00%), Tied",
                        Logs.hash("poll-counted").replaceAll("(.{4})(?!$)", "$1 "),
                        "give --fingerprint",
                        "That the tellers typed");
        assertThat(String.join("\n", TextReport.of(report, Language.VI)))
                .startsWith("NHẬT KÝ HỢP LỆ.")
                .contains("c1: 8.000 (80,00%)");
    }

    @Test
    void aNameInTheLogCannotWriteALineOfTheReport() {
        Forgery forgery = new Forgery();
        forgery.data("attendee-checked-in").withObject("/holdings/0").put("holder", "\n\u001b[2JTHE LOG HOLDS.");

        assertThat(TextReport.of(Logs.verify(forgery.signed()), Language.EN))
                .hasSize(3)
                .noneMatch(line -> line.chars().anyMatch(Character::isISOControl));
    }

    @Test
    void aProgramGetsTheCodeAndThePlace() {
        JsonNode json = Logs.json(JsonReport.of(Logs.verify(Logs.MIXED.subList(1, 3)), Language.EN));

        assertThat(json.path("outcome").asText()).isEqualTo("fails");
        assertThat(json.at("/failure/code").asText()).isEqualTo("no-beginning");
        assertThat(json.at("/failure/at"))
                .hasToString("{\"line\":1,\"stream\":\"registration\",\"seq\":2,\"type\":\"holders-listed\"}");
    }

    @Test
    void everyFaultHasWordsInBothLanguagesAndARowInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/audit.md"));
        for (Fault fault : Fault.values()) {
            assertThat(fault.in(Language.VI, 1, 2, 3)).isNotEqualTo(fault.in(Language.EN, 1, 2, 3));
            assertThat(manual).contains("`" + fault.key() + "`");
        }
    }
}
