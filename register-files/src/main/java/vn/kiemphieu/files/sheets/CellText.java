package vn.kiemphieu.files.sheets;

import java.text.Normalizer;

/** Makes text that looks the same be the same: composed accents, single spaces, nothing invisible. */
final class CellText {
    private CellText() {}

    static String clean(String raw) {
        String text = isClean(raw) ? raw : scrub(raw);
        // Exports write ="0123" or '0123 to stop a spreadsheet from dropping the zero.
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1).strip();
        }
        return text.length() > 1 && text.charAt(0) == '\'' && Character.isDigit(text.charAt(1))
                ? text.substring(1)
                : text;
    }

    private static boolean isClean(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = (c > ' ' && c < 0x7f) || (c >= 0xc0 && c < 0x250 && c != 'Ð') || (c >= 'Ạ' && c <= 'ỹ');
            if (!plain && (c != ' ' || before == ' ')) {
                return false;
            }
            before = c;
        }
        return text.isEmpty() || (before != ' ' && text.length() <= Row.LONGEST_CELL);
    }

    private static String scrub(String raw) {
        StringBuilder text = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < raw.length() && text.length() < Row.LONGEST_CELL; ) {
            int c = raw.codePointAt(i);
            i += Character.charCount(c);
            int type = Character.getType(c);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                gap = !text.isEmpty();
            } else if (type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE) {
                text.append(gap ? " " : "").appendCodePoint(usual(c));
                gap = false;
            }
        }
        // Composing could shrink a cut cell back under a field's limit.
        return text.length() >= Row.LONGEST_CELL ? text.toString() : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The Icelandic Ð is often typed for Đ, and East Asian keyboards give full-width digits and letters. */
    private static int usual(int c) {
        if (c >= 0xff01 && c <= 0xff5e) {
            return c - 0xfee0;
        }
        return c == 'Ð' ? 'Đ' : c;
    }
}
