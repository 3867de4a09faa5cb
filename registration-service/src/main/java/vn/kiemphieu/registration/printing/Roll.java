package vn.kiemphieu.registration.printing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.RegisterEvent.RegisterImported;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.registration.Find;

/** Who had checked in at one moment, with the register that they are measured against. An undone check-in is left out. */
record Roll(
        MeetingDetails details,
        RegisterImported register,
        Turnout turnout,
        Optional<Instant> started,
        Instant time,
        List<Person> people) {
    record Person(Bearer bearer, boolean present, boolean remote, Stamp checkedIn, List<Share> shares) {}

    /** One holder's shares in one attendee's hands. */
    record Share(Bearer bearer, Holding holding, boolean own) {
        Phrase capacity() {
            return own ? ReportText.IN_PERSON : ReportText.BY_PROXY;
        }
    }

    static Roll of(Meeting meeting, Instant time) {
        return new Roll(
                meeting.details(),
                Find.register(meeting),
                meeting.turnout(),
                meeting.start().map(Recorded::time),
                time,
                meeting.attendance().attendees().stream()
                        .filter(attendee -> attendee.status() != Attendee.Status.UNDONE)
                        .map(Roll::person)
                        .toList());
    }

    private static Person person(Attendee attendee) {
        Bearer bearer = Bearer.of(attendee);
        return new Person(
                bearer,
                attendee.isPresent(),
                attendee.remote(),
                attendee.checkedIn(),
                attendee.holdings().stream()
                        .map(holding ->
                                new Share(bearer, holding, holding.holder().equals(attendee.holder())))
                        .toList());
    }

    /** A3: shares are present only while their representative is. */
    Stream<Share> presentShares() {
        return people.stream().filter(Person::present).flatMap(person -> person.shares().stream());
    }

    long remoteAttendees() {
        return people.stream()
                .filter(person ->
                        person.present() && person.remote() && !person.shares().isEmpty())
                .count();
    }
}
