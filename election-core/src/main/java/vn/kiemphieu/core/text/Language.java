package vn.kiemphieu.core.text;

import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A language of the product, with its way of writing numbers and dates. */
public enum Language {
    VI("vi", "dd/MM/yyyy"),
    EN("en", "d MMMM yyyy");

    /** Times are stored in UTC and shown in Vietnam's, wherever the server stands. */
    public static final ZoneId ZONE = ZoneId.of("Asia/Ho_Chi_Minh");

    private final Locale locale;
    private final DateTimeFormatter dates;
    private final DateTimeFormatter times;

    Language(String tag, String datePattern) {
        locale = Locale.forLanguageTag(tag);
        dates = DateTimeFormatter.ofPattern(datePattern, locale);
        times = DateTimeFormatter.ofPattern("HH:mm, " + datePattern, locale);
    }

    /** Vietnamese, unless this {@code Accept-Language} prefers English. */
    public static Language accepted(@Nullable String header) {
        try {
            return header != null
                            && EN.tag()
                                    .equals(Locale.lookupTag(
                                            Locale.LanguageRange.parse(header), List.of(VI.tag(), EN.tag())))
                    ? EN
                    : VI;
        } catch (IllegalArgumentException malformed) {
            return VI;
        }
    }

    public Locale locale() {
        return locale;
    }

    public String tag() {
        return locale.getLanguage();
    }

    public String number(long number) {
        return NumberFormat.getIntegerInstance(locale).format(number);
    }

    /** Prints a percentage that is already rounded, such as "12.34". */
    public String percent(String rounded) {
        return (this == VI ? rounded.replace('.', ',') : rounded) + "%";
    }

    public String date(LocalDate date) {
        return dates.format(date);
    }

    public String time(Instant time) {
        return times.format(time.atZone(ZONE));
    }
}
