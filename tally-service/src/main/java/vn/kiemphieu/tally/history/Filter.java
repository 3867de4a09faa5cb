package vn.kiemphieu.tally.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.log.json.Json;

/**
 * A condition on a meeting's rows of the event table. Fields are matched in a line's stored text, which is exact since
 * a quote inside a value is always escaped.
 */
final class Filter {
    /** Only what the hash covers is searched, so that no filter can probe a withheld entry. */
    private static final String HAS = "position(wanted in line) between 1 and position(',\"hash\":'::bytea in line)";

    private final List<String> conditions = new ArrayList<>(List.of("meeting = ?"));
    private final List<Object> values = new ArrayList<>();

    Filter(String meeting) {
        values.add(meeting);
    }

    Filter types(List<String> types) {
        return where("type = any(?::text[])", types.toArray(String[]::new));
    }

    Filter stream(Source stream) {
        return where("stream = ?", Names.of(stream));
    }

    Filter from(Instant time) {
        return where("time >= ?::timestamptz", time.toString());
    }

    Filter to(Instant time) {
        return where("time <= ?::timestamptz", time.toString());
    }

    Filter field(String name, String value) {
        return anyOf(List.of(quoted(name) + ":" + quoted(value)));
    }

    Filter ballot(String serial) {
        return anyOf(List.of(quoted(serial)));
    }

    /** The events that name the attendee, or any of the attendee's ballots. */
    Filter attendee(String code, List<String> serials) {
        return anyOf(Stream.concat(
                        Stream.of("\"attendee\":" + quoted(code)),
                        serials.stream().map(Filter::quoted))
                .toList());
    }

    String sql() {
        return " from event where " + String.join(" and ", conditions);
    }

    Object[] values(Object... more) {
        return Stream.concat(values.stream(), Arrays.stream(more)).toArray();
    }

    private Filter anyOf(List<String> texts) {
        return where(
                "exists (select from unnest(?::bytea[]) as wanted where " + HAS + ")",
                texts.stream().map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new));
    }

    private Filter where(String condition, Object value) {
        conditions.add(condition);
        values.add(value);
        return this;
    }

    private static String quoted(String text) {
        return new String(Json.bytes(Json.LOG, text), UTF_8);
    }
}
