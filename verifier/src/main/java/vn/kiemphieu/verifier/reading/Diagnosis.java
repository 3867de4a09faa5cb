package vn.kiemphieu.verifier.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.log.BadLine;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.verifier.report.Breach;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Place;

/** Says what is wrong with a line that is no sound event, and which event it claims to be. */
final class Diagnosis {
    private static final String HASH_FIELD = ",\"hash\":\"";

    private Diagnosis() {}

    static Breach of(long number, byte[] line, BadLine bad) {
        Map<String, String> heading = heading(line);
        Breach breach =
                switch (bad.fault()) {
                    case WRONG_HASH -> Fault.EVENT_CHANGED.breach();
                    case WRONG_ENTRY -> Fault.ENTRY_CHANGED.breach();
                    case UNKNOWN_EVENT ->
                        givesItsHash(line, heading) ? Fault.NEWER_RELEASE.breach() : Fault.EVENT_CHANGED.breach();
                    case MALFORMED ->
                        keysAreSorted(heading)
                                ? Fault.KEYS_REORDERED.breach()
                                : Fault.MALFORMED_LINE.breach(firstLine(bad));
                };
        String seq = heading.getOrDefault("seq", "");
        return breach.at(new Place(
                number,
                heading.get("stream"),
                seq.matches("\\d{1,18}") ? Long.valueOf(seq) : null,
                heading.get("type")));
    }

    static boolean claimsToBeAnEvent(byte[] line) {
        return heading(line).keySet().containsAll(List.of("meeting", "stream"));
    }

    /** The line's outermost fields, as far as they can be read. */
    private static Map<String, String> heading(byte[] line) {
        Map<String, String> fields = new LinkedHashMap<>();
        try (JsonParser in = Json.LOG.createParser(line)) {
            if (in.nextToken() == JsonToken.START_OBJECT) {
                for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                    in.nextToken();
                    fields.put(name, in.getText());
                    in.skipChildren();
                }
            }
            return fields;
        } catch (IOException e) {
            return fields;
        }
    }

    /** An unknown type under a good hash is a later release's. Under a bad one it is a changed line. */
    private static boolean givesItsHash(byte[] line, Map<String, String> heading) {
        String text = new String(line, UTF_8);
        String hash = heading.getOrDefault("hash", "");
        int end = text.lastIndexOf(HASH_FIELD + hash);
        return end > 0 && Sha256.of(text.substring(0, end) + "}").equals(hash);
    }

    private static boolean keysAreSorted(Map<String, String> heading) {
        List<String> keys = List.copyOf(heading.keySet());
        return keys.containsAll(List.of("data", "hash", "meeting"))
                && keys.equals(keys.stream().sorted().toList());
    }

    private static String firstLine(BadLine bad) {
        return String.valueOf(bad.getMessage()).lines().findFirst().orElse("");
    }
}
