package vn.kiemphieu.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.system.harness.BreakableSystem;
import vn.kiemphieu.system.harness.RunningSystem;

/** Shows that the checks of {@link FaultsIT} can fail. */
@ExtendWith(BreakableSystem.class)
class ChecksIT {
    private static final Script SCRIPT = Script.of(7);
    private static Hall sound;
    private static Outcome undisturbed;

    @BeforeAll
    static void play(RunningSystem system) {
        sound = new Hall(system, SCRIPT, new Clerk(step -> {}));
        sound.play();
        undisturbed = Outcome.of(sound);
        assertThat(undisturbed.findings(sound.notebook, undisturbed)).isEmpty();
    }

    @Test
    void aDatabaseThatAcknowledgesEntriesAndForgetsThemIsCaught(RunningSystem system) throws Exception {
        Hall hall = new Hall(system, SCRIPT, new Clerk(step -> {}));
        try (Connection ballot = system.database(Service.BALLOT)) {
            Breaker.execute(
                    ballot,
                    "create function forget() returns trigger language plpgsql as 'begin return null; end'",
                    "create trigger forget before insert on event for each row"
                            + " when (new.type = 'ballot-entered') execute function forget()");
            try {
                hall.play();
            } finally {
                Breaker.execute(ballot, "drop function forget cascade");
            }
        }

        List<String> findings = Outcome.of(hall).findings(hall.notebook, undisturbed);

        assertThat(findings)
                .anyMatch(finding -> finding.startsWith("another result"))
                .filteredOn(finding -> finding.startsWith("missing: ballot-entered"))
                .hasSameSizeAs(SCRIPT.visitors().stream()
                        .filter(visitor -> visitor.paper() != null)
                        .toList());
    }

    @Test
    void aCheckInThatIsOnTheLogTwiceIsCaught() {
        List<String> export = new ArrayList<>(undisturbed.export());
        String checkIn = export.stream()
                .filter(line -> line.contains("\"attendee-checked-in\""))
                .findFirst()
                .orElseThrow();
        export.add(export.indexOf(checkIn), checkIn);

        assertThat(new Outcome(export, undisturbed.result()).findings(sound.notebook, undisturbed))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("twice: attendee-checked-in"),
                        second -> assertThat(second).startsWith("verify fails"));
    }
}
