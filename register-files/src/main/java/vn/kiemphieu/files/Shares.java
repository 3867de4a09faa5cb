package vn.kiemphieu.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.kiemphieu.files.sheets.Row;

/** Reads a count of shares. Shares are whole, so 18.600 and 18,600 are both 18600, and 12,5 is nothing. */
final class Shares {
    static final long UNREADABLE = -1;
    static final long MOST = 10_000_000_000_000L;

    private static final Pattern WRITTEN = Pattern.compile("\\+?(?:(?<plain>\\d++)(?:[.,]00?|[.,]0{4,})?"
            + "|(?<grouped>[1-9]\\d{0,2}(?<mark>[., '’])\\d{3}(?:\\k<mark>\\d{3})*+)(?:(?!\\k<mark>)[.,]0++)?)"
            + "(?: ?(?iu:cp|cổ phần|cổ phiếu|shares?))?");

    private Shares() {}

    /** {@link #UNREADABLE} for an empty cell too. A count past {@link #MOST} may come back smaller, but still past it. */
    static long of(Row row, int column) {
        String text = row.text(column);
        if (Words.allDigits(text)) {
            return digits(text);
        } else if (row.isNumber(column)) {
            return UNREADABLE;
        } else if (text.equals("-") || text.equals("–")) {
            return 0;
        } else if (isPlainlyGrouped(text)) {
            return digits(text);
        }
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            return UNREADABLE;
        }
        String plain = written.group("plain");
        return digits(plain != null ? plain : written.group("grouped"));
    }

    /** The usual 1.234.567, without the pattern, which would be a quarter of the time that a register takes. */
    private static boolean isPlainlyGrouped(String text) {
        int length = text.length();
        if (length < 5 || length % 4 == 0 || text.charAt(0) == '0') {
            return false;
        }
        char mark = text.charAt(length - 4) == ',' ? ',' : '.';
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if ((length - i) % 4 == 0 ? c != mark : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    private static long digits(String text) {
        long value = 0;
        for (int i = 0; i < text.length() && value <= MOST; i++) {
            char c = text.charAt(i);
            value = c >= '0' && c <= '9' ? value * 10 + c - '0' : value;
        }
        return value;
    }
}
