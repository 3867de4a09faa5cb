package vn.kiemphieu.registration.nominations;

import java.util.List;
import java.util.Optional;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Nomination;
import vn.kiemphieu.core.meeting.Nominations;
import vn.kiemphieu.core.nomination.ChecklistItem;
import vn.kiemphieu.core.nomination.Group;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.RegistrationState;

/** One election with its nominations, as they stand at the start of a command or a query. */
record Setting(Meeting meeting, Election election, Nominations nominations) {
    static Setting of(RegistrationState state, String election) {
        Meeting meeting = state.meeting();
        return new Setting(meeting, Find.election(meeting, election), meeting.nominations(election));
    }

    String id() {
        return election.id();
    }

    Nomination nomination(String id) {
        return nominations.find(id).orElseThrow(() -> NominationRefusal.UNKNOWN_NOMINATION.refusal(id));
    }

    /** A nomination that was neither refused nor withdrawn. */
    Nomination standing(String id) {
        Nomination nomination = nomination(id);
        if (!nomination.stands()) {
            throw NominationRefusal.NOMINATION_CLOSED.refusal(
                    nomination.nominee().candidate().name());
        }
        return nomination;
    }

    /** A group that was not dissolved. */
    Group group(String id, NominationRefusal ifUnknown) {
        return nominations
                .group(id)
                .filter(group -> !nominations.isDissolved(group))
                .orElseThrow(() -> ifUnknown.refusal(id));
    }

    Optional<Group> groupOf(Nomination nomination) {
        return Optional.ofNullable(nomination.group()).flatMap(nominations::group);
    }

    /** N1: measured against the voting shares, so treasury shares raise nobody's bar. */
    int quota(Group group) {
        return group.quota(election.nomination(), meeting.register().votingShares());
    }

    /** N3: what is still to be confirmed, were the nomination for this candidate. */
    List<ChecklistItem> missing(Nomination nomination, Candidate candidate) {
        return election.nomination()
                .missing(
                        candidate.categories(),
                        byGroup(nomination),
                        nomination.confirmed().keySet());
    }

    boolean byGroup(Nomination nomination) {
        return groupOf(nomination).filter(group -> group.members().size() > 1).isPresent();
    }

    boolean isListed(String candidate) {
        return election.candidates().stream().anyMatch(listed -> listed.id().equals(candidate));
    }

    List<Candidate> candidatesBut(String id) {
        return election.candidates().stream()
                .filter(listed -> !listed.id().equals(id))
                .toList();
    }
}
