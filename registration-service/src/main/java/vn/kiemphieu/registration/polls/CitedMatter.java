package vn.kiemphieu.registration.polls;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.MatterRef;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.registration.RegistrationState;

/** A matter that a request gives as its authority. */
public record CitedMatter(String poll, String matter) {
    /** The matter with its result, which must be announced and show that it passed. */
    public static @Nullable MatterRef resolve(RegistrationState state, @Nullable CitedMatter cited) {
        if (cited == null) {
            return null;
        }
        Matter matter = state.meeting().poll(cited.poll).stream()
                .flatMap(poll -> poll.terms().matters().stream())
                .filter(one -> one.id().equals(cited.matter))
                .findFirst()
                .orElseThrow(() -> PollRefusal.UNKNOWN_MATTER
                        .refusal(cited.matter, cited.poll)
                        .at("matter"));
        Results.Published result = state.meeting()
                .box(new BoxId.OfPoll(cited.poll))
                .flatMap(state.results()::standing)
                .filter(published ->
                        state.results().announcement(published.fingerprint()).isPresent())
                .orElseThrow(
                        () -> PollRefusal.NOT_ANNOUNCED.refusal(matter.title()).at("matter"));
        if (result.poll().orElseThrow().matters().stream()
                .noneMatch(one -> one.id().equals(cited.matter) && one.passed())) {
            throw PollRefusal.MATTER_NOT_PASSED.refusal(matter.title()).at("matter");
        }
        return new MatterRef(cited.poll, cited.matter, result.fingerprint());
    }
}
