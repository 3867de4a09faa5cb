package vn.kiemphieu.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.BallotEvent;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.log.BadLine.Fault;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.log.proof.Sha256;

/** Reads one line, in a single pass, and checks its hash and its entry. Its place in a chain is the caller's to check. */
public final class LineReader {
    /** Makes records of the object that the parser has just entered, and leaves the parser at its end. */
    interface Binding {
        Event event(Class<? extends Event> kind) throws IOException;

        Entry entry() throws IOException;
    }

    private record Mapper(JsonParser in) implements Binding {
        @Override
        public Event event(Class<? extends Event> kind) throws IOException {
            return Json.LOG.readValue(in, kind);
        }

        @Override
        public Entry entry() throws IOException {
            return Json.LOG.readValue(in, Entry.class);
        }
    }

    /** Where every field has its one place, none can come twice, so this parser need not look out for that. */
    private static final JsonFactory FOR_USUAL_FORMS = new JsonFactory();

    private final byte[] bytes;
    private final JsonParser parser;
    private final Binding binding;

    private LineReader(byte[] bytes, JsonParser parser, Binding binding) {
        this.bytes = bytes;
        this.parser = parser;
        this.binding = binding;
    }

    public static Line read(byte[] bytes) throws BadLine {
        Line usual = inUsualForm(bytes);
        return usual == null ? inAnyForm(bytes) : usual;
    }

    /** Null for any other line, sound or not. */
    static @Nullable Line inUsualForm(byte[] bytes) {
        try (JsonParser parser = FOR_USUAL_FORMS.createParser(bytes)) {
            return new LineReader(bytes, parser, new UsualForms(parser)).line();
        } catch (IOException | DateTimeException | BadLine other) {
            return null;
        }
    }

    static Line inAnyForm(byte[] bytes) throws BadLine {
        try (JsonParser parser = Json.LOG.createParser(bytes)) {
            return new LineReader(bytes, parser, new Mapper(parser)).line();
        } catch (JsonProcessingException e) {
            throw new BadLine(Fault.MALFORMED, e.getOriginalMessage());
        } catch (IOException | DateTimeException e) {
            throw new BadLine(Fault.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    private Line line() throws IOException, BadLine {
        expect(parser.nextToken() == JsonToken.START_OBJECT, "it is not a JSON object");
        parser.nextToken();
        String meeting = text("meeting");
        String stream = text("stream");
        long seq = at("seq") ? number("seq") : 0;
        String type = text("type");
        long version = number("version");
        Instant time = Times.parse(text("time"));
        String actor = at("actor") ? text("actor") : null;
        String previous = at("previous") ? text("previous") : null;
        Class<? extends Event> kind = EventTypes.find(type, version)
                .orElseThrow(() -> new BadLine(Fault.UNKNOWN_EVENT, "unknown event " + type + ", version " + version));
        enter("data", JsonToken.START_OBJECT);
        Event event = binding.event(kind);
        int hashedEnd = offset();
        parser.nextToken();
        String hash = text("hash");
        if (!hash.equals(hashOfFirst(hashedEnd))) {
            throw new BadLine(Fault.WRONG_HASH, "its bytes do not give its hash");
        }
        Source source = Source.of(event);
        if (!stream.equals(Names.of(source))) {
            throw new BadLine(Fault.MALFORMED, type + " does not belong to the stream " + stream);
        }
        expect(
                source.chained() ? seq > 0 : seq == 0 && previous == null,
                "its place in the stream is not stated properly");

        int entryAt = -1;
        Entry entry = null;
        if (event instanceof BallotEvent.Marked marked && at("entry")) {
            enter("entry", JsonToken.START_OBJECT);
            entryAt = offset() - 1;
            entry = entry(marked, entryAt);
        }
        String signature = source.chained() ? null : text("signature");
        expect(
                parser.currentToken() == JsonToken.END_OBJECT && parser.nextToken() == null,
                "something follows the event");
        return new Line(
                new Recorded(meeting, seq, time, actor, previous, event, hash, entry, signature), bytes, entryAt);
    }

    private Entry entry(BallotEvent.Marked event, int start) throws IOException, BadLine {
        Entry entry = binding.entry();
        if (!event.commitment().equals(Sha256.of(bytes, start, offset()))
                || !event.serial().equals(entry.serial())) {
            throw new BadLine(Fault.WRONG_ENTRY, "its entry does not give its commitment");
        }
        parser.nextToken();
        return entry;
    }

    private String hashOfFirst(int length) {
        MessageDigest digest = Sha256.digest();
        digest.update(bytes, 0, length);
        digest.update((byte) '}');
        return HexFormat.of().formatHex(digest.digest());
    }

    private int offset() throws BadLine {
        long offset = parser.currentLocation().getByteOffset();
        expect(offset >= 0, "it is not UTF-8");
        return (int) offset;
    }

    private boolean at(String field) throws IOException {
        return parser.currentToken() == JsonToken.FIELD_NAME && field.equals(parser.currentName());
    }

    private void enter(String field, JsonToken kind) throws IOException, BadLine {
        if (!at(field) || parser.nextToken() != kind) {
            throw new BadLine(Fault.MALFORMED, "its field " + field + " is missing, out of place or of the wrong type");
        }
    }

    private String text(String field) throws IOException, BadLine {
        enter(field, JsonToken.VALUE_STRING);
        String text = parser.getText();
        parser.nextToken();
        return text;
    }

    private long number(String field) throws IOException, BadLine {
        enter(field, JsonToken.VALUE_NUMBER_INT);
        long number = parser.getLongValue();
        parser.nextToken();
        return number;
    }

    private static void expect(boolean holds, String cause) throws BadLine {
        if (!holds) {
            throw new BadLine(Fault.MALFORMED, cause);
        }
    }
}
