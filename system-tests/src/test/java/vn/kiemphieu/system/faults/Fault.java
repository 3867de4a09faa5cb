package vn.kiemphieu.system.faults;

import java.util.Locale;
import java.util.Random;

/** The kinds of fault. */
enum Fault {
    KILL_POSTGRES,
    KILL_KAFKA,
    KILL_REGISTRATION,
    KILL_BALLOT,
    KILL_TALLY,
    KILL_MINUTES,
    KILL_EVERYTHING,
    PAUSE_KAFKA,
    DELETE_KAFKA,
    CUT_KAFKA,
    DROP_TALLY,
    REPEAT_MESSAGES;

    static Fault named(String id) {
        return valueOf(id.strip().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void strike(Breaker breaker, Random random) throws Exception {
        switch (this) {
            case KILL_EVERYTHING -> breaker.killEverything();
            case PAUSE_KAFKA -> {
                try (Breaker.Paused unused = breaker.pause("kafka")) {
                    // The length of the fault: on either side of the broker's session, and of a request's timeout.
                    Thread.sleep(500 + random.nextInt(5500));
                }
            }
            case DELETE_KAFKA -> breaker.deleteKafkasData();
            case CUT_KAFKA -> breaker.cutKafkasTail(random);
            case DROP_TALLY -> breaker.dropTheTallysDatabase();
            case REPEAT_MESSAGES -> breaker.repeatMessages(random);
            default -> breaker.system().kill(id().substring("kill-".length()));
        }
    }
}
