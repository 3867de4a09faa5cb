package vn.kiemphieu.core.text;

import java.util.Locale;

/** How a constant is spelt outside Java: in JSON, in the log and as a key of a message bundle. */
public final class Names {
    private Names() {}

    /** {@code OVER_VOTE} is {@code over-vote}. Renaming a constant therefore changes the API and the log. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
