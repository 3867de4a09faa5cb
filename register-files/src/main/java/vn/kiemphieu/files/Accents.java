package vn.kiemphieu.files;

import java.text.Normalizer;

/** The form in which names are compared and searched. */
public final class Accents {
    private static final char DROP = 0;
    private static final char[] FOLDED = new char[0x2100];

    static {
        for (char c = 0; c < FOLDED.length; c++) {
            int type = Character.getType(c);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                FOLDED[c] = ' ';
            } else if (type != Character.NON_SPACING_MARK && type != Character.FORMAT && type != Character.CONTROL) {
                String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
                FOLDED[c] = Character.toLowerCase(parts.charAt(0));
            }
        }
        "đĐðÐ".chars().forEach(c -> FOLDED[c] = 'd');
    }

    private Accents() {}

    /** Lower case, no accents, đ as d, single spaces and none at the ends. Composed or not gives the same result. */
    public static String fold(String text) {
        char[] folded = new char[text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            c = c < FOLDED.length ? FOLDED[c] : Character.toLowerCase(c);
            if (c != DROP && c != 0xfeff && (c != ' ' || (length > 0 && folded[length - 1] != ' '))) {
                folded[length++] = c;
            }
        }
        return new String(folded, 0, length > 0 && folded[length - 1] == ' ' ? length - 1 : length);
    }
}
