package vn.kiemphieu.kit.access;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * The wrong secrets of the last half minute. A hall shares one address, so an address is never barred. What is barred
 * is the beginning of a secret: every guess that could hit a card shares its first four characters, and those are too
 * many (2^20) for a guesser to bar other people's.
 */
final class Guesses {
    static final int PER_CARD = 5;
    static final int PER_ADDRESS = 50;
    static final Duration WINDOW = Duration.ofSeconds(30);
    private static final int BEGINNING = 4;
    private static final int MOST_REMEMBERED = 100_000;

    private final LongSupplier nanoTime;
    private final Map<String, Set<String>> byBeginning = new HashMap<>();
    private final Map<String, Integer> byAddress = new HashMap<>();
    private long windowStart;
    private int remembered;

    Guesses(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        windowStart = nanoTime.getAsLong();
    }

    /** A secret that was tried before is no new guess: a phone repeats its own until its check-in arrives. */
    synchronized boolean mayTry(String secret, String hash) {
        forgetOldOnes();
        Set<String> wrong = byBeginning.getOrDefault(beginning(secret), Set.of());
        return wrong.size() < PER_CARD || wrong.contains(hash);
    }

    /** Notes a wrong secret, and says whether its address has sent too many. */
    synchronized boolean tooManyAfter(String address, String secret, String hash) {
        forgetOldOnes();
        if (remembered >= MOST_REMEMBERED) {
            return true;
        }
        if (byBeginning
                .computeIfAbsent(beginning(secret), key -> new HashSet<>())
                .add(hash)) {
            remembered++;
            byAddress.merge(address, 1, Integer::sum);
        }
        return byAddress.getOrDefault(address, 0) > PER_ADDRESS;
    }

    private void forgetOldOnes() {
        long now = nanoTime.getAsLong();
        if (now - windowStart >= WINDOW.toNanos()) {
            windowStart = now;
            remembered = 0;
            byBeginning.clear();
            byAddress.clear();
        }
    }

    private static String beginning(String secret) {
        return secret.substring(0, Math.min(BEGINNING, secret.length()));
    }
}
