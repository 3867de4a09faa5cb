package vn.kiemphieu.registration.ballots;

import java.security.SecureRandom;
import vn.kiemphieu.core.meeting.Serial;

/** Draws serials that cannot be guessed. */
final class Serials {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Serials() {}

    static String fresh() {
        return Serial.of(RANDOM.nextLong());
    }
}
