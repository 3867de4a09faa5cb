package vn.kiemphieu.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vn.kiemphieu.log.proof.Sha256;
import vn.kiemphieu.log.proof.SigningKey;

/** Edits a real export as someone who holds the database and the key could: every hash and signature is made afresh. */
final class Forgery {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    final List<ObjectNode> events =
            new ArrayList<>(Logs.MIXED.stream().map(Logs::json).toList());
    private final Map<String, String> rehashed = new HashMap<>();
    private final Map<String, ObjectNode> heads = new HashMap<>();
    private final MessageDigest order = Sha256.digest();
    private final SigningKey key = SigningKey.generate();

    Forgery() {
        events.get(0).withObject("/data").put("signingKey", key.publicKey());
    }

    ObjectNode event(String type, String... texts) {
        return events.get(Logs.index(events, type, texts));
    }

    ObjectNode data(String type, String... texts) {
        return event(type, texts).withObject("/data");
    }

    void remove(String type, String... texts) {
        events.remove(Logs.index(events, type, texts));
    }

    void removeWithWhatCitesIt(String type) {
        String hash = event(type).path("hash").asText();
        remove(type);
        events.removeIf(event -> event.path("data").toString().contains(hash));
    }

    /** Returns the copy, which goes right after the {@code earlier} event. */
    ObjectNode copyAfter(ObjectNode event, ObjectNode earlier) {
        ObjectNode copy = event.deepCopy().put("hash", "");
        events.add(events.indexOf(earlier) + 1, copy);
        return copy;
    }

    void moveAfter(ObjectNode event, ObjectNode earlier) {
        events.remove(event);
        events.add(events.indexOf(earlier) + 1, event);
    }

    List<String> signed() {
        return events.stream().map(this::sign).toList();
    }

    private String sign(ObjectNode original) {
        ObjectNode event = Logs.json(
                HASH.matcher(original.toString()).replaceAll(old -> rehashed.getOrDefault(old.group(), old.group())));
        String stream = event.path("stream").asText();
        ObjectNode data = event.withObject("/data");
        JsonNode entry = event.remove("entry");
        event.remove(List.of("hash", "signature", "previous", "data"));
        if (entry != null) {
            data.put("commitment", Sha256.of(entry.toString()));
        }
        if (event.has("seq")) {
            ObjectNode head = heads.get(stream);
            event.put("seq", head == null ? 1 : head.path("seq").asLong() + 1);
            Optional.ofNullable(head).ifPresent(before -> event.set("previous", before.get("hash")));
        }
        for (JsonNode head : data.path("heads")) {
            if (head instanceof ObjectNode stated
                    && heads.containsKey(head.path("stream").asText())) {
                stated.set("seq", heads.get(head.path("stream").asText()).get("seq"));
            }
        }
        if (event.path("type").asText().equals("log-exported")) {
            data.put("order", HexFormat.of().formatHex(order.digest()));
        }
        String hash = Sha256.of(event.set("data", data).toString());
        event.put("hash", hash);
        if (entry != null) {
            event.set("entry", entry);
        } else if (!event.has("seq")) {
            event.put("signature", key.sign(hash));
        }
        rehashed.put(original.path("hash").asText(), hash);
        heads.put(stream, event);
        order.update(hash.getBytes(UTF_8));
        return event.toString();
    }
}
