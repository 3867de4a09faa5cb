package vn.kiemphieu.tally;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.util.function.Function;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.journal.JournalParts;
import vn.kiemphieu.kit.journal.MeetingJournals;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.tally.results.BoxView;
import vn.kiemphieu.tally.results.ResultView;

/** The tally service's journals. */
@Singleton
public final class Meetings extends MeetingJournals<TallyState> {
    private final Caller caller;
    private final ObjectMapper json;

    Meetings(JournalParts parts, Caller caller, ObjectMapper json) {
        super(parts, TallyState::new);
        this.caller = caller;
        this.json = json;
    }

    /** Reads the meeting of the request's path, of which this service must have heard. */
    public <A> A view(Function<TallyState, A> query) {
        return read(caller.meeting(), state -> {
            if (!state.meeting().exists()) {
                throw TallyRefusal.UNKNOWN_MEETING.refusal();
            }
            return query.apply(state);
        });
    }

    @Override
    protected void warmUpOn(TallyState sample) {
        Box box = sample.meeting().boxes().get(0);
        Json.bytes(
                json, ResultView.of(sample, box, sample.results().standing(box).orElseThrow()));
        Json.bytes(json, BoxView.all(sample));
    }
}
