package vn.kiemphieu.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.verifier.Expected;
import vn.kiemphieu.verifier.Verifier;
import vn.kiemphieu.verifier.report.Report;

/** What the tally says of a meeting that has ended. */
record Outcome(List<String> export, JsonNode result) {
    /** Serials, salts and times are random, and with them the fingerprint. These fields are not. */
    private static final List<String> FIGURES = List.of(
            "issued",
            "valid",
            "invalid",
            "notReturned",
            "unusedVotes",
            "percentBase",
            "candidates",
            "elected",
            "paper",
            "phone",
            "supersededPhoneVotes",
            "replaced");

    static Outcome of(Hall hall) {
        return new Outcome(hall.export(), hall.result());
    }

    /** The export without its last line, which is made anew each time. */
    List<String> events() {
        return export.subList(0, export.size() - 1);
    }

    /** Everything that is wrong with it. */
    List<String> findings(Notebook notebook, Outcome undisturbed) {
        List<String> findings = new ArrayList<>(notebook.against(export));
        if (!figures().equals(undisturbed.figures())) {
            findings.add("another result: " + figures() + " in place of " + undisturbed.figures());
        }
        byte[] file = (String.join("\n", export) + "\n").getBytes(UTF_8);
        Report.Finding failure = Verifier.verify(new ByteArrayInputStream(file), Expected.NOTHING)
                .failure();
        if (failure != null) {
            findings.add("verify fails: " + failure.cause().in(Language.EN));
        }
        return findings;
    }

    private JsonNode figures() {
        FIGURES.forEach(result::required);
        return result.<ObjectNode>deepCopy().retain(FIGURES);
    }
}
