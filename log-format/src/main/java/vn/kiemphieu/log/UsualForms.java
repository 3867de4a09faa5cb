package vn.kiemphieu.log;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeCheckedIn;
import vn.kiemphieu.core.event.BallotEvent.BallotEntered;
import vn.kiemphieu.core.event.BallotEvent.BallotEnteredAgain;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.RegisterEvent.HoldersListed;
import vn.kiemphieu.core.event.VotingEvent.BallotsIssued;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Mark;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.rules.ById;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.log.json.BoxIds;

/**
 * Reads the events that make up nearly all of a log straight from the parser's tokens, in half the mapper's time. It
 * knows only the fields and the order that the writer uses, and refuses nothing itself: whatever else it meets is left
 * to the mapper.
 */
final class UsualForms implements LineReader.Binding {
    /** The line must be read again, with the mapper. */
    static final class Unusual extends IOException {
        private static final long serialVersionUID = 1L;

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    private enum Field {
        AGREES("agrees"),
        ATTENDEE("attendee"),
        BALLOTS("ballots"),
        BOX("box"),
        CARD_HASH("cardHash"),
        COMMITMENT("commitment"),
        DEFECTS("defects"),
        HOLDER("holder"),
        HOLDERS("holders"),
        HOLDINGS("holdings"),
        LETTERS("letters"),
        MARKS("marks"),
        NAME("name"),
        PAPER("paper"),
        REASONS("reasons"),
        REMOTE("remote"),
        SALT("salt"),
        SERIAL("serial"),
        SHARES("shares"),
        SPARES("spares"),
        STAKES("stakes"),
        STRUCK("struck"),
        TICKED("ticked"),
        VALID("valid"),
        VERDICT("verdict"),
        VOTES("votes"),
        WRITTEN("written");

        private final SerializableString spelt;

        Field(String name) {
            spelt = new SerializedString(name);
        }
    }

    /** Reads the value whose first token is the current one. */
    private interface Value<T> {
        T read() throws IOException;
    }

    private final JsonParser in;

    UsualForms(JsonParser in) {
        this.in = in;
    }

    @Override
    public Event event(Class<? extends Event> kind) throws IOException {
        if (kind == BallotEntered.class) {
            return end(new BallotEntered(box(), text(Field.SERIAL), text(Field.COMMITMENT)));
        } else if (kind == PhoneVoteCast.class) {
            return end(new PhoneVoteCast(box(), text(Field.SERIAL), text(Field.COMMITMENT)));
        } else if (kind == BallotEnteredAgain.class) {
            return end(new BallotEnteredAgain(box(), text(Field.SERIAL), text(Field.COMMITMENT), flag(Field.AGREES)));
        } else if (kind == BallotsIssued.class) {
            return end(new BallotsIssued(box(), list(Field.BALLOTS, this::ballot)));
        } else if (kind == AttendeeCheckedIn.class) {
            return checkIn();
        } else if (kind == HoldersListed.class) {
            return end(new HoldersListed(list(Field.HOLDERS, this::stake)));
        }
        throw new Unusual();
    }

    @Override
    public Entry entry() throws IOException {
        String salt = text(Field.SALT);
        String serial = text(Field.SERIAL);
        enter(Field.PAPER, JsonToken.START_OBJECT);
        Paper paper =
                end(new Paper(byId(Field.MARKS, this::mark), list(Field.DEFECTS, () -> constant(Defect.values()))));
        enter(Field.VERDICT, JsonToken.START_OBJECT);
        Verdict verdict = end(new Verdict(
                flag(Field.VALID),
                list(Field.REASONS, () -> constant(InvalidReason.values())),
                byId(Field.VOTES, this::number)));
        return end(new Entry(salt, serial, paper, verdict, null, null));
    }

    private AttendeeCheckedIn checkIn() throws IOException {
        return end(new AttendeeCheckedIn(
                text(Field.ATTENDEE),
                text(Field.NAME),
                optionalText(Field.HOLDER, Field.REMOTE),
                flag(),
                list(Field.HOLDINGS, this::holding),
                list(Field.LETTERS, this::text),
                text(Field.CARD_HASH),
                list(Field.SPARES, this::text)));
    }

    private Holding holding() throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT));
        return end(new Holding(text(Field.HOLDER), text(Field.NAME), number(Field.SHARES)));
    }

    private Ballot ballot() throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT));
        return end(new Ballot(
                text(Field.SERIAL),
                text(Field.ATTENDEE),
                number(Field.SHARES),
                number(Field.VOTES),
                list(Field.STAKES, this::stake)));
    }

    private Stake stake() throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT));
        return end(new Stake(text(Field.HOLDER), number(Field.SHARES)));
    }

    private Mark mark() throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT));
        return end(new Mark(optionalText(Field.WRITTEN, Field.TICKED), flag(), flag(Field.STRUCK)));
    }

    /** Also reads the name of the field that comes next. */
    private @Nullable String optionalText(Field field, Field next) throws IOException {
        if (!in.nextFieldName(field.spelt)) {
            require(in.hasToken(JsonToken.FIELD_NAME) && next.spelt.getValue().equals(in.currentName()));
            return null;
        }
        in.nextToken();
        String text = text();
        require(in.nextFieldName(next.spelt));
        return text;
    }

    private BoxId box() throws IOException {
        return BoxIds.parse(text(Field.BOX)).orElseThrow(Unusual::new);
    }

    private <E extends Enum<E>> E constant(E[] constants) throws IOException {
        for (E constant : constants) {
            if (Names.of(constant).equals(text())) {
                return constant;
            }
        }
        throw new Unusual();
    }

    private <T> List<T> list(Field field, Value<T> item) throws IOException {
        enter(field, JsonToken.START_ARRAY);
        List<T> items = new ArrayList<>(1);
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read());
        }
        return items.size() == 1 ? List.of(items.get(0)) : items;
    }

    private <T> Map<String, T> byId(Field field, Value<T> value) throws IOException {
        enter(field, JsonToken.START_OBJECT);
        ById.Builder<T> map = new ById.Builder<>();
        String before = "";
        for (String id = in.nextFieldName(); id != null; id = in.nextFieldName()) {
            require(before.compareTo(id) < 0);
            in.nextToken();
            map.add(id, value.read());
            before = id;
        }
        return map.build();
    }

    private String text(Field field) throws IOException {
        enter(field, JsonToken.VALUE_STRING);
        return in.getText();
    }

    private String text() throws IOException {
        require(in.hasToken(JsonToken.VALUE_STRING));
        return in.getText();
    }

    private long number(Field field) throws IOException {
        enter(field, JsonToken.VALUE_NUMBER_INT);
        return number();
    }

    private long number() throws IOException {
        require(in.hasToken(JsonToken.VALUE_NUMBER_INT));
        return in.getLongValue();
    }

    private boolean flag(Field field) throws IOException {
        require(in.nextFieldName(field.spelt));
        return flag();
    }

    private boolean flag() throws IOException {
        in.nextToken();
        return in.getBooleanValue();
    }

    private void enter(Field field, JsonToken kind) throws IOException {
        require(in.nextFieldName(field.spelt) && in.nextToken() == kind);
    }

    private <T> T end(T read) throws IOException {
        require(in.nextToken() == JsonToken.END_OBJECT);
        return read;
    }

    private static void require(boolean usual) throws Unusual {
        if (!usual) {
            throw new Unusual();
        }
    }
}
