package vn.kiemphieu.registration.nominations;

import jakarta.inject.Singleton;
import java.util.function.BiFunction;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.journal.Turn;
import vn.kiemphieu.registration.Meetings;
import vn.kiemphieu.registration.RegistrationState;

/** Runs a step on an election's nominations, and answers with what it touched. */
@Singleton
class Steps {
    /** Returns the id of the group or the nomination that it touched. */
    interface Step {
        String take(Turn<RegistrationState> turn, Setting setting);
    }

    private final Meetings meetings;
    private final Caller caller;

    Steps(Meetings meetings, Caller caller) {
        this.meetings = meetings;
        this.caller = caller;
    }

    Overview overview(String election) {
        Language language = caller.language();
        return meetings.view(state -> Overview.of(Setting.of(state, election), language));
    }

    NominationView nomination(String election, String id) {
        Language language = caller.language();
        return meetings.view(state -> view(Setting.of(state, election), id, language));
    }

    NominationView onNomination(String election, Step step) {
        Language language = caller.language();
        return take(election, NominationView.class, step, (setting, id) -> view(setting, id, language));
    }

    GroupView onGroup(String election, Step step) {
        return take(
                election,
                GroupView.class,
                step,
                (setting, id) ->
                        GroupView.of(setting, setting.nominations().group(id).orElseThrow()));
    }

    Overview onElection(String election, Step step) {
        Language language = caller.language();
        return take(election, Overview.class, step, (setting, id) -> Overview.of(setting, language));
    }

    private <A> A take(String election, Class<A> type, Step step, BiFunction<Setting, String, A> answer) {
        return meetings.change(type, turn -> {
            String id = step.take(turn, Setting.of(turn.state(), election));
            return answer.apply(Setting.of(turn.state(), election), id);
        });
    }

    private static NominationView view(Setting setting, String id, Language language) {
        return NominationView.of(setting, setting.nomination(id), language);
    }
}
