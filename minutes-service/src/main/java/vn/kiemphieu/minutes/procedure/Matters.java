package vn.kiemphieu.minutes.procedure;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results.Published;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollResult.MatterResult;
import vn.kiemphieu.core.staff.Account;
import vn.kiemphieu.minutes.MinutesState;
import vn.kiemphieu.minutes.Refused;

/** Matters that a record cites as its ground. */
public final class Matters {

    /** A matter as a request names it. */
    public record Cited(String poll, String matter) {}

    private Matters() {}

    public static @Nullable String title(Meeting meeting, @Nullable MatterRef cited) {
        if (cited == null) {
            return null;
        }
        return meeting.box(new BoxId.OfPoll(cited.poll())).flatMap(Box::poll).stream()
                .flatMap(poll -> poll.terms().matters().stream())
                .filter(matter -> matter.id().equals(cited.matter()))
                .map(Matter::title)
                .findFirst()
                .orElse(cited.matter());
    }

    /** Refuses a matter that did not pass, and tells nobody so who may not see the result yet. */
    static MatterRef passed(MinutesState state, Account account, Cited cited) {
        if (state.meeting().poll(cited.poll()).isEmpty()) {
            throw Refused.UNKNOWN_MATTER.refusal(cited.poll(), cited.matter()).at("matter");
        }
        Published result = state.standing(new BoxId.OfPoll(cited.poll()));
        if (!state.shows(result, account)) {
            throw Refused.NOT_ANNOUNCED.refusal();
        }
        MatterResult matter = result.poll().orElseThrow().matters().stream()
                .filter(counted -> counted.id().equals(cited.matter()))
                .findFirst()
                .orElseThrow(() -> Refused.UNKNOWN_MATTER
                        .refusal(cited.poll(), cited.matter())
                        .at("matter"));
        if (!matter.passed()) {
            throw Refused.MATTER_NOT_PASSED.refusal(matter.title()).at("matter");
        }
        return new MatterRef(cited.poll(), cited.matter(), result.fingerprint());
    }
}
