package vn.kiemphieu.core.meeting;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A ballot's serial: eleven random characters (55 bits) and a check character, in Crockford's base 32, which has no
 * letters that look like digits.
 */
public final class Serial {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int LENGTH = 12;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s-]");

    private Serial() {}

    public static String of(long randomBits) {
        StringBuilder serial = new StringBuilder(LENGTH);
        for (int i = 0; i < LENGTH - 1; i++) {
            serial.append(ALPHABET.charAt((int) (randomBits >>> (5 * i)) & 31));
        }
        return serial.append(ALPHABET.charAt(checksum(serial))).toString();
    }

    /** Reads a serial as a person types it: in either case, with spaces or hyphens, O for 0, and I or L for 1. */
    public static String normalise(String typed) {
        return isWellFormed(typed)
                ? typed
                : SEPARATORS
                        .matcher(typed)
                        .replaceAll("")
                        .toUpperCase(Locale.ROOT)
                        .replace('O', '0')
                        .replace('I', '1')
                        .replace('L', '1');
    }

    public static boolean isWellFormed(String serial) {
        boolean spelt = serial.length() == LENGTH;
        for (int i = 0; spelt && i < LENGTH; i++) {
            spelt = ALPHABET.indexOf(serial.charAt(i)) >= 0;
        }
        return spelt && checksum(serial) == 0;
    }

    /** In groups of four, for print. */
    public static String grouped(String serial) {
        return serial.replaceAll("(.{4})(?!$)", "$1-");
    }

    /** Horner's rule in GF(32), which catches any one wrong character and any swap of two. */
    private static int checksum(CharSequence characters) {
        int sum = 0;
        for (int i = 0; i < characters.length(); i++) {
            sum = (sum ^ ALPHABET.indexOf(characters.charAt(i))) << 1;
            if (sum >= 32) {
                sum ^= 0b100101;
            }
        }
        return sum;
    }

    /** Five bits of each of the first bytes, in the same alphabet: for a secret that people may have to type. */
    public static String spell(byte[] random, int length) {
        StringBuilder text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append(ALPHABET.charAt(random[i] & 31));
        }
        return text.toString();
    }
}
