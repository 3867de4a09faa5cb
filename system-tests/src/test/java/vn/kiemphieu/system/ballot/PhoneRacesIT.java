package vn.kiemphieu.system.ballot;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.system.ballot.Phone.giving;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.RunningSystem;
import vn.kiemphieu.system.harness.SharedSystem;
import vn.kiemphieu.system.harness.Together;

@ExtendWith(SharedSystem.class)
class PhoneRacesIT {
    private static final int PHONES = 12;
    /** Below the most that one ballot takes. */
    private static final int CHANGES = 90;

    private Vote round;
    private List<Phone> phones;
    private List<String> serials;

    @BeforeEach
    void scanTheCards(RunningSystem system) {
        Map<String, Integer> holders =
                IntStream.range(0, PHONES).boxed().collect(Collectors.toMap(i -> "H" + i, i -> 1000));
        round = Vote.round(Vote.meeting(system, holders, "phoneVoting"));
        phones = holders.keySet().stream()
                .map(who -> Phone.of(system, round.meeting(), who))
                .toList();
        serials = phones.stream().map(Phone::serial).toList();
    }

    @Test
    void everyVoteAcknowledgedBeforeTheCutOffCountsAndNoRefusedOneDoes() {
        List<Long> lastAcknowledged = Together.run(
                PHONES,
                i -> keepChanging(i, "voting-closed", () -> {
                    if (i == 0) {
                        round.close();
                    }
                }));

        assertThat(lastAcknowledged).anyMatch(votes -> votes > 0);
        assertThat(Vote.votes(round.count()))
                .containsEntry(
                        "c1",
                        lastAcknowledged.stream().mapToLong(votes -> votes).sum());
    }

    @Test
    void a7_noVoteThatRacesItsBallotsReplacementCounts() {
        List<Long> lastAcknowledged =
                Together.run(PHONES, i -> keepChanging(i, "ballot-replaced", () -> round.replace(serials.get(i))));

        assertThat(lastAcknowledged).allMatch(votes -> votes > 0);
        phones.forEach(phone -> phone.api()
                .getUntil(phone.card(), card -> card.at("/ballots/0/voteAgain").asBoolean()));
        phones.get(0).vote(giving("c2", 5));
        assertThat(Vote.votes(round.close().count())).isEqualTo(Map.of("c1", 0L, "c2", 5L, "c3", 0L));
    }

    /** Gives c1 one more vote each time until refused, with the rival started after the third. Returns the last taken. */
    private long keepChanging(int i, String refusal, Runnable rival) {
        Phone phone = phones.get(i);
        CompletableFuture<Void> racing = CompletableFuture.completedFuture(null);
        long acknowledged = 0;
        while (acknowledged < CHANGES) {
            var answer = phone.api().send("PUT", phone.at(serials.get(i)), giving("c1", acknowledged + 1));
            if (!answer.succeeded()) {
                assertThat(answer.code()).isEqualTo(refusal);
                break;
            }
            acknowledged++;
            if (acknowledged == 3) {
                racing = CompletableFuture.runAsync(rival);
            }
        }
        racing.join();
        return acknowledged;
    }
}
