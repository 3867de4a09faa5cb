package vn.kiemphieu.registration;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.util.function.Function;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.http.CommonRefusal;
import vn.kiemphieu.kit.journal.JournalParts;
import vn.kiemphieu.kit.journal.MeetingJournals;
import vn.kiemphieu.kit.journal.Turn;
import vn.kiemphieu.log.json.Json;
import vn.kiemphieu.papers.print.Pdf;
import vn.kiemphieu.registration.checkin.AttendeeView;

/** Registration's journals. */
@Singleton
public final class Meetings extends MeetingJournals<RegistrationState> {
    private final Caller caller;
    private final ObjectMapper json;

    Meetings(JournalParts parts, Caller caller, ObjectMapper json) {
        super(parts, RegistrationState::new);
        this.caller = caller;
        this.json = json;
    }

    /** Reads the meeting of the request's path, which must exist. */
    public <A> A view(Function<RegistrationState, A> query) {
        return read(caller.meeting(), state -> query.apply(existing(state)));
    }

    /** Runs a command on the meeting of the request's path, which must exist and not have ended. */
    public <A> A change(Class<A> answerType, Function<Turn<RegistrationState>, A> command) {
        return decide(caller.meeting(), answerType, turn -> {
            if (existing(turn.state()).meeting().end().isPresent()) {
                throw CommonRefusal.MEETING_ENDED.refusal();
            }
            return command.apply(turn);
        });
    }

    @Override
    protected void warmUpOn(RegistrationState sample) {
        Meeting meeting = sample.meeting();
        meeting.attendance().attendees().forEach(attendee -> Json.bytes(json, AttendeeView.of(meeting, attendee)));
        Pdf.warmUp();
    }

    private static RegistrationState existing(RegistrationState state) {
        if (!state.meeting().exists()) {
            throw Unknown.UNKNOWN_MEETING.refusal();
        }
        return state;
    }
}
