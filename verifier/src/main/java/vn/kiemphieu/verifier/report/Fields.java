package vn.kiemphieu.verifier.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.log.json.Json;

/** Holds what an event states against what follows from the log, and names the first field that differs. */
public final class Fields {
    private static final int LONGEST_VALUE = 200;

    private Fields() {}

    /** {@code field} is the name of the whole in the event's data. */
    public static void same(String field, @Nullable Object stated, @Nullable Object found) {
        same(Fault.WRONG_FIGURE, field, stated, found);
    }

    public static void same(Fault fault, String field, @Nullable Object stated, @Nullable Object found) {
        if (!Objects.equals(stated, found)) {
            throw firstDifference(fault, field, Json.LOG.valueToTree(stated), Json.LOG.valueToTree(found));
        }
    }

    private static Breach firstDifference(Fault fault, String field, JsonNode stated, JsonNode found) {
        if (stated.isObject() && found.isObject()) {
            Set<String> names = new LinkedHashSet<>();
            found.fieldNames().forEachRemaining(names::add);
            stated.fieldNames().forEachRemaining(names::add);
            for (String name : names) {
                if (!stated.path(name).equals(found.path(name))) {
                    return firstDifference(fault, field + "." + name, stated.path(name), found.path(name));
                }
            }
        } else if (stated.isArray() && found.isArray()) {
            for (int i = 0; i < Math.max(stated.size(), found.size()); i++) {
                if (!stated.path(i).equals(found.path(i))) {
                    return firstDifference(fault, field + "[" + i + "]", stated.path(i), found.path(i));
                }
            }
        }
        return fault.breach(field, shown(stated), shown(found));
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "null" : value.toString();
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
    }
}
