package vn.kiemphieu.verifier;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.verifier.report.Fault;

/**
 * What the auditor knows from elsewhere than the log, as typed.
 *
 * @param fingerprints from the signed minutes
 * @param key the hash of the installation's public key
 */
public record Expected(List<String> fingerprints, @Nullable String key) {
    public static final Expected NOTHING = new Expected(List.of(), null);

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\p{Cf}:]");
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    /** A hash as a person copies it from paper: in either case, and in groups. */
    private static String withoutSeparators(String typed) {
        return SEPARATORS.matcher(typed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A slip in typing must not look like a forged log, so it is refused before anything is compared. */
    Expected checked() {
        return new Expected(
                fingerprints.stream()
                        .map(typed -> hash(typed, Fault.BAD_FINGERPRINT))
                        .distinct()
                        .toList(),
                key == null ? null : hash(key, Fault.BAD_KEY));
    }

    private static String hash(String typed, Fault otherwise) {
        String hash = withoutSeparators(typed);
        otherwise.unless(HASH.matcher(hash).matches(), typed);
        return hash;
    }
}
