package vn.kiemphieu.registration.meetings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Results;
import vn.kiemphieu.core.event.MeetingEvent.CommitteeAppointed;
import vn.kiemphieu.core.event.MeetingEvent.MeetingChanged;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.MeetingEvent.MeetingEnded;
import vn.kiemphieu.core.event.MeetingEvent.MeetingStarted;
import vn.kiemphieu.core.meeting.Box;
import vn.kiemphieu.core.meeting.CommitteeMember;
import vn.kiemphieu.core.meeting.Election;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.kit.journal.Turn;
import vn.kiemphieu.registration.RegistrationState;
import vn.kiemphieu.registration.elections.Candidates;
import vn.kiemphieu.registration.elections.Stage;
import vn.kiemphieu.registration.polls.CitedMatter;

/** Decides the steps that concern the meeting as a whole. */
final class Course {
    private Course() {}

    static void create(Turn<RegistrationState> turn, MeetingDetails details, String signingKey) {
        if (turn.state().meeting().exists()) {
            throw MeetingRefusal.MEETING_EXISTS.refusal(turn.meeting()).at("id");
        }
        turn.record(new MeetingCreated(details, signingKey));
    }

    static void change(Turn<RegistrationState> turn, MeetingRequests.MeetingChange change) {
        Meeting meeting = turn.state().meeting();
        MeetingDetails before = meeting.details();
        MeetingDetails after = change.over(before);
        if (meeting.start().isPresent()
                && (after.convening() != before.convening() || !after.quorum().equals(before.quorum()))) {
            throw MeetingRefusal.QUORUM_FIXED.refusal();
        }
        if (!after.equals(before)) {
            turn.record(new MeetingChanged(after));
        }
    }

    /** N5. Appointing the same committee again changes nothing. */
    static void appoint(Turn<RegistrationState> turn, List<CommitteeMember> members, @Nullable CitedMatter matter) {
        Meeting meeting = turn.state().meeting();
        Candidates.requireNoneAmong(meeting, members);
        CommitteeAppointed appointed = new CommitteeAppointed(members, CitedMatter.resolve(turn.state(), matter));
        if (!meeting.committee().equals(Optional.of(appointed))) {
            turn.record(appointed);
        }
    }

    /** A4. Starting twice is starting once. */
    static void start(Turn<RegistrationState> turn) {
        Meeting meeting = turn.state().meeting();
        Turnout turnout = meeting.turnout();
        if (meeting.start().isPresent()) {
            return;
        } else if (!turnout.quorum()) {
            throw MeetingRefusal.NO_QUORUM.refusal(
                    turnout.shares(),
                    turnout.totalShares(),
                    meeting.details().quorum().words());
        }
        turn.record(new MeetingStarted(turnout));
    }

    /** Nothing can be recorded afterwards, so nothing may be left half done. */
    static void end(Turn<RegistrationState> turn) {
        Meeting meeting = turn.state().meeting();
        Results results = turn.state().results();
        for (Box box : meeting.boxes()) {
            if (!box.isAnnulled()) {
                Results.Published result =
                        results.standing(box).orElseThrow(() -> MeetingRefusal.VOTING_UNFINISHED.refusal(box.title()));
                if (results.announcement(result.fingerprint()).isEmpty()) {
                    throw MeetingRefusal.NOT_ANNOUNCED.refusal(box.title());
                }
            }
        }
        for (Election election : meeting.elections()) {
            if (Stage.of(turn.state(), election) instanceof Stage.Pending) {
                throw MeetingRefusal.ROUND_PENDING.refusal(election.title());
            }
        }
        List<String> fingerprints = meeting.boxes().stream()
                .flatMap(box -> results.versions(box.id()).stream())
                .map(Results.Published::fingerprint)
                .toList();
        turn.record(new MeetingEnded(meeting.turnout(), fingerprints));
    }
}
