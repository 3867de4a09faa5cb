package vn.kiemphieu.log;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** {@link Instant#parse} took a seventh of the time of reading a line, so the usual form is read directly. */
final class Times {
    private static final String USUAL = "0000-00-00T00:00:00.000Z";

    private Times() {}

    static Instant parse(String text) {
        if (!isUsual(text)) {
            return Instant.parse(text);
        }
        try {
            return LocalDateTime.of(
                            number(text, 0, 4),
                            number(text, 5, 7),
                            number(text, 8, 10),
                            number(text, 11, 13),
                            number(text, 14, 16),
                            number(text, 17, 19))
                    .toInstant(ZoneOffset.UTC)
                    .plusMillis(number(text, 20, 23));
        } catch (DateTimeException e) {
            return Instant.parse(text);
        }
    }

    private static boolean isUsual(String text) {
        boolean usual = text.length() == USUAL.length();
        for (int i = 0; usual && i < text.length(); i++) {
            char found = text.charAt(i);
            usual = USUAL.charAt(i) == (found >= '0' && found <= '9' ? '0' : found);
        }
        return usual;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
