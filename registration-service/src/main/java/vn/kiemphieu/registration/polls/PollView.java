package vn.kiemphieu.registration.polls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.meeting.Poll;
import vn.kiemphieu.core.resolution.Matter;
import vn.kiemphieu.core.resolution.PollTerms;
import vn.kiemphieu.core.rules.Defect;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.registration.RegistrationState;
import vn.kiemphieu.registration.voting.BoxView;

/** A poll as the API shows it. {@code voting} is null until it opens, and {@code rulesInWords} has a line per matter. */
public record PollView(
        String id,
        String title,
        PollTerms.Method method,
        List<Matter> matters,
        List<Defect> voidingDefects,
        List<String> rulesInWords,
        @Nullable BoxView voting) {
    static PollView of(RegistrationState state, Poll poll, Language language) {
        PollTerms terms = poll.terms();
        return new PollView(
                poll.id(),
                poll.title(),
                terms.method(),
                terms.matters(),
                terms.voidingDefects(),
                terms.matters().stream()
                        .map(matter -> matter.ruleInWords().in(language))
                        .toList(),
                state.meeting()
                        .box(new BoxId.OfPoll(poll.id()))
                        .map(box -> BoxView.of(state, box))
                        .orElse(null));
    }
}
