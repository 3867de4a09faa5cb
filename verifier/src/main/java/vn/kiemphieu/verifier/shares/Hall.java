package vn.kiemphieu.verifier.shares;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.core.event.AttendanceEvent;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeCheckedIn;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeLeft;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeRenamed;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeReturned;
import vn.kiemphieu.core.event.AttendanceEvent.CardReplaced;
import vn.kiemphieu.core.event.AttendanceEvent.CheckInUndone;
import vn.kiemphieu.core.event.AttendanceEvent.HoldingsChanged;
import vn.kiemphieu.core.event.AttendanceEvent.ProxyLetterRevoked;
import vn.kiemphieu.core.event.AttendanceEvent.ProxyLettersRegistered;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.rules.Percent;
import vn.kiemphieu.core.rules.Threshold;
import vn.kiemphieu.verifier.report.Fault;

/** A2 to A4: who is present with which shares. No share is represented twice, after any event. */
public final class Hall {
    private final Holders holders;
    private final Letters letters;
    private final Map<String, Person> people = new LinkedHashMap<>();
    private long presentPeople;
    private long presentHolders;
    private long presentShares;

    public Hall(Holders holders) {
        this.holders = holders;
        letters = new Letters(holders);
    }

    public void accept(AttendanceEvent event) {
        if (event instanceof ProxyLettersRegistered e) {
            e.letters().forEach(letters::register);
        } else if (event instanceof ProxyLetterRevoked e) {
            letters.revoke(e.letter());
        } else if (event instanceof AttendeeCheckedIn e) {
            Person person = new Person(e.attendee());
            Known.add(people, e.attendee(), person);
            Optional.ofNullable(e.holder()).ifPresent(holders::find);
            hold(person, e.holdings(), e.letters());
        } else if (event instanceof HoldingsChanged e) {
            hold(checkedIn(e.attendee()), e.holdings(), e.letters());
        } else if (event instanceof AttendeeRenamed e) {
            find(e.attendee());
        } else if (event instanceof CardReplaced e) {
            find(e.attendee());
        } else if (event instanceof AttendeeLeft e) {
            become(checkedIn(e.attendee()), Attendee.Status.LEFT);
        } else if (event instanceof AttendeeReturned e) {
            become(checkedIn(e.attendee()), Attendee.Status.PRESENT);
        } else if (event instanceof CheckInUndone e) {
            Person person = checkedIn(e.attendee());
            hold(person, List.of(), List.of());
            become(person, Attendee.Status.UNDONE);
            e.letters().forEach(letter -> letters.putBack(letter, person));
        }
    }

    private void hold(Person person, List<Holding> holdings, List<String> pickedUp) {
        Map<Holder, Long> held = new LinkedHashMap<>();
        List<Stake> stakes = new ArrayList<>();
        for (Holding holding : holdings) {
            Holder holder = holders.claim(holding.holder(), holding.shares());
            Fault.DEFINED_TWICE.unless(held.put(holder, holding.shares()) == null, holder.code());
            stakes.add(new Stake(holder.code(), holding.shares()));
        }
        letters.pickUp(pickedUp, person, held);
        count(person, -1);
        person.holdings.forEach((holder, shares) -> holder.take(-shares));
        held.forEach(Holder::take);
        person.holdings = held.size() == 1 ? Map.copyOf(held) : held;
        person.stakes = List.copyOf(stakes);
        count(person, 1);
    }

    private void become(Person person, Attendee.Status status) {
        Fault.WRONG_PRESENCE.unless(person.status != status, person.code());
        count(person, -1);
        person.status = status;
        count(person, 1);
    }

    private void count(Person person, int sign) {
        if (person.isPresent() && !person.holdings.isEmpty()) {
            presentPeople += sign;
            person.holdings.forEach((holder, shares) -> {
                presentHolders += holder.attend(sign * shares);
                presentShares += sign * shares;
            });
        }
    }

    private Person checkedIn(String code) {
        Person person = find(code);
        Fault.WRONG_PRESENCE.unless(person.status != Attendee.Status.UNDONE, code);
        return person;
    }

    public Person find(String code) {
        return Known.in(people, code);
    }

    public Collection<Person> people() {
        return people.values();
    }

    public Turnout turnout(Threshold quorum) {
        long total = holders.votingShares();
        return new Turnout(
                presentPeople,
                presentHolders,
                presentShares,
                total,
                Percent.of(presentShares, total),
                presentShares > 0 && quorum.metBy(presentShares, total));
    }
}
