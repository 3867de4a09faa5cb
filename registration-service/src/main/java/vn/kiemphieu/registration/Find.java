package vn.kiemphieu.registration;

import java.util.Locale;
import vn.kiemphieu.core.event.RegisterEvent.RegisterImported;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Poll;

/** Looks up what a request names, or refuses it. */
public final class Find {
    private Find() {}

    public static Attendee attendee(Meeting meeting, String code) {
        return meeting.attendance()
                .attendee(code.toUpperCase(Locale.ROOT))
                .orElseThrow(() -> Unknown.UNKNOWN_ATTENDEE.refusal(code));
    }

    public static Election election(Meeting meeting, String id) {
        return meeting.election(id).orElseThrow(() -> Unknown.UNKNOWN_ELECTION.refusal(id));
    }

    public static Poll poll(Meeting meeting, String id) {
        return meeting.poll(id).orElseThrow(() -> Unknown.UNKNOWN_POLL.refusal(id));
    }

    public static Box box(Meeting meeting, BoxId id) {
        return meeting.box(id).orElseThrow(() -> Unknown.UNKNOWN_ROUND.refusal(id.path()));
    }

    /** The register's import. */
    public static RegisterImported register(Meeting meeting) {
        return meeting.register().imported().orElseThrow(Unknown.NO_REGISTER::refusal);
    }

    /** A1: the code, if it is on the register. */
    public static String holder(Meeting meeting, String field, String code) {
        register(meeting);
        if (!meeting.register().has(code.strip())) {
            throw Unknown.UNKNOWN_HOLDER.refusal(code).at(field);
        }
        return code.strip();
    }
}
