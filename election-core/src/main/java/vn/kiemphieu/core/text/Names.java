package vn.kiemphieu.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How a constant is spelt outside Java: in JSON, in the log and as a key of a message bundle. */
public final class Names {
    private static final ClassValue<List<String>> SPELT = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }
    };

    private Names() {}

    /** {@code OVER_VOTE} is {@code over-vote}. Renaming a constant therefore changes the API and the log. */
    @SuppressWarnings("EnumOrdinal") // The list was made from the same constants, in this run.
    public static String of(Enum<?> constant) {
        return SPELT.get(constant.getDeclaringClass()).get(constant.ordinal());
    }
}
