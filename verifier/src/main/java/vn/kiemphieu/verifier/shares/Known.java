package vn.kiemphieu.verifier.shares;

import java.util.Map;
import vn.kiemphieu.verifier.report.Fault;

/** An event may name only what an earlier one brought in. */
public final class Known {
    private Known() {}

    public static <V> V in(Map<String, V> known, String name) {
        V found = known.get(name);
        if (found == null) {
            throw Fault.UNKNOWN_REFERENCE.breach(name);
        }
        return found;
    }

    public static <V> void add(Map<String, V> known, String name, V value) {
        Fault.DEFINED_TWICE.unless(known.putIfAbsent(name, value) == null, name);
    }
}
