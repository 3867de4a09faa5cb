package vn.kiemphieu.registration.nominations;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Nomination;
import vn.kiemphieu.core.nomination.TopUp;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.registration.elections.ElectionWarning;

/**
 * All that the organiser's screen shows of one election's nominations.
 *
 * @param candidates the list as it stands, in ballot order (N6)
 * @param changeable false once ballots have gone out
 */
public record Overview(
        List<String> rulesInWords,
        @Nullable Instant deadline,
        List<GroupView> groups,
        List<NominationView> nominations,
        List<Candidate> candidates,
        boolean changeable,
        Addition topUp,
        List<String> warnings) {
    /** N4: whether the sitting body may add anyone, or only a member of the category with reserved seats. */
    public record Addition(
            boolean open,
            @Nullable Category onlyFor,
            boolean needsApproval,
            @Nullable String approval) {}

    static Overview of(Setting setting, Language language) {
        Election election = setting.election();
        List<NominationView> nominations = setting.nominations().all().stream()
                .map(one -> NominationView.of(setting, one, language))
                .toList();
        return new Overview(
                Message.all(election.nomination().inWords(), language),
                election.nominationDeadline(),
                setting.nominations().groups().stream()
                        .map(group -> GroupView.of(setting, group))
                        .toList(),
                nominations,
                election.candidates(),
                setting.meeting().lastRound(election.id()).isEmpty(),
                addition(setting),
                Stream.concat(warnings(setting).stream(), ElectionWarning.of(setting.meeting(), election).stream())
                        .map(warning -> warning.in(language))
                        .toList());
    }

    private static Addition addition(Setting setting) {
        Election election = setting.election();
        Reserved reserved = election.reserved();
        Predicate<List<Category>> mayAdd = categories ->
                TopUp.mayAdd(election.seats(), reserved, election.candidates(), new Candidate("", "", categories, 0));
        boolean anyone = mayAdd.test(List.of());
        Category only =
                !anyone && reserved != null && mayAdd.test(List.of(reserved.category())) ? reserved.category() : null;
        return new Addition(
                anyone || only != null,
                only,
                election.nomination().topUpNeedsApproval(),
                setting.nominations().topUpApproval().orElse(null));
    }

    /** What a forgotten step, or a later change of the rules, has left behind. */
    private static List<Message> warnings(Setting setting) {
        List<Message> warnings = new ArrayList<>();
        for (Nomination nomination : setting.nominations().all()) {
            Candidate candidate = nomination.nominee().candidate();
            boolean complete = setting.missing(nomination, candidate).isEmpty();
            if (nomination.status() == Nomination.Status.PENDING && complete) {
                warnings.add(NominationText.READY_NOT_LISTED.with(candidate.name()));
            } else if (nomination.status() == Nomination.Status.LISTED && !complete) {
                warnings.add(NominationText.LISTED_BUT_INCOMPLETE.with(candidate.name()));
            }
        }
        setting.nominations().groups().stream()
                .filter(group -> Listing.listedOf(setting, group) > setting.quota(group))
                .forEach(group -> warnings.add(NominationText.GROUP_PAST_QUOTA.with(group.id(), setting.quota(group))));
        return warnings;
    }
}
