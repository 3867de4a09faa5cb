package vn.kiemphieu.core.rules;

import vn.kiemphieu.core.text.Phrase;

/** Which time a meeting is convened, as a document words it. */
public enum Convening implements Phrase {
    FIRST_CONVENING,
    SECOND_CONVENING,
    THIRD_CONVENING;

    /** {@code time} is 1, 2 or 3. */
    public static Convening of(int time) {
        return values()[time - 1];
    }
}
