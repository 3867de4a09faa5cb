package vn.kiemphieu.registration.elections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Nomination;
import vn.kiemphieu.core.nomination.BoardMakeUp;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;

/** What an organiser should know of an election, none of which stops it. */
public enum ElectionWarning implements Phrase {
    TOO_FEW_CANDIDATES,
    TOO_FEW_OF_CATEGORY,
    SAME_NAME,
    NOMINATIONS_PENDING,
    NO_COMMITTEE;

    public static List<Message> of(Meeting meeting, Election election) {
        List<Message> warnings = new ArrayList<>();
        List<Candidate> candidates = election.candidates();
        if (candidates.size() < election.seats()) {
            warnings.add(TOO_FEW_CANDIDATES.with(candidates.size(), election.seats()));
        }
        Reserved reserved = election.reserved();
        if (reserved != null
                && candidates.stream()
                                .filter(one -> one.belongsTo(reserved.category()))
                                .count()
                        < reserved.seats()) {
            warnings.add(TOO_FEW_OF_CATEGORY.with(reserved.seats(), reserved.category()));
        }
        Set<String> names = new HashSet<>();
        candidates.stream()
                .filter(one -> !names.add(Candidates.comparable(one.name())))
                .forEach(one -> warnings.add(SAME_NAME.with(one.name())));
        if (meeting.details().listed() && election.body() == Body.BOARD) {
            warnings.addAll(BoardMakeUp.warnings(election.sitting(), election.seats(), candidates));
        }
        long pending = meeting.nominations(election.id()).all().stream()
                .filter(one -> one.status() == Nomination.Status.PENDING)
                .count();
        if (pending > 0) {
            warnings.add(NOMINATIONS_PENDING.with(pending));
        }
        if (meeting.committee().isEmpty()) {
            warnings.add(NO_COMMITTEE.with());
        }
        return warnings;
    }
}
