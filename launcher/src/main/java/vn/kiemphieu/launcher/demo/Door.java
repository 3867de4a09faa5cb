package vn.kiemphieu.launcher.demo;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.launcher.folder.Service;

/** The proxy letters sent in beforehand, and the check-in. */
final class Door {
    private static final int IN_PERSON = 220;
    private static final int OUTSIDE_PROXIES = 12;
    private static final int LETTERS_TO_THE_FOUNDER = 25;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Letter(
            String holder,
            @Nullable String proxyName,
            @Nullable String proxyHolder) {}

    private record Proxy(String holder) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Arrival(
            @Nullable String holder, @Nullable String name, List<Proxy> proxies, List<String> letters) {}

    private record Guest(String holder, Arrival arrival) {}

    private final Crew crew;
    private final Company company;
    private final Random random;
    private final Iterator<Company.Holder> small;

    Door(Crew crew, Company company, Random random) {
        this.crew = crew;
        this.company = company;
        this.random = random;
        List<Company.Holder> shuffled = new ArrayList<>(company.smallHolders());
        Collections.shuffle(shuffled, random);
        small = shuffled.iterator();
    }

    /** Everyone who comes on time, in an order that the seed fixes. */
    List<Voter> open() {
        List<Guest> guests = new ArrayList<>();
        company.organisations().forEach(organisation -> guests.add(byLetters(List.of(organisation.code()))));
        for (int i = 0; i < OUTSIDE_PROXIES; i++) {
            guests.add(byLetters(next(1 + random.nextInt(3))));
        }
        next(LETTERS_TO_THE_FOUNDER).forEach(holder -> register(new Letter(holder, null, Company.FOUNDER)));
        guests.add(inPerson(Company.FOUNDER, List.of()));
        for (String holder : next(IN_PERSON)) {
            // One in ten brings a relative's letter to the desk.
            guests.add(inPerson(holder, next(random.nextInt(10) == 0 ? 1 : 0)));
        }
        Map<String, Voter> admitted = new ConcurrentHashMap<>();
        Crew.together(guests, guest -> admitted.put(guest.holder(), admit(guest)));
        return guests.stream()
                .map(guest -> requireNonNull(admitted.get(guest.holder())))
                .toList();
    }

    /** A5. */
    Voter admitLate() {
        return admit(inPerson(small.next().code(), List.of()));
    }

    /** Someone who has not come, for trying the desk. */
    Company.Holder absentee() {
        return small.next();
    }

    private List<String> next(int holders) {
        return IntStream.range(0, holders)
                .mapToObj(unused -> small.next().code())
                .toList();
    }

    private Guest byLetters(List<String> holders) {
        String name = People.name(random);
        List<String> letters = holders.stream()
                .map(holder -> register(new Letter(holder, name, null)))
                .toList();
        return new Guest(holders.get(0), new Arrival(null, name, List.of(), letters));
    }

    private static Guest inPerson(String holder, List<String> relatives) {
        return new Guest(
                holder,
                new Arrival(holder, null, relatives.stream().map(Proxy::new).toList(), List.of()));
    }

    private String register(Letter letter) {
        return crew.as(Role.ORGANISER)
                .post(crew.path(Service.REGISTRATION, "/proxy-letters"), letter)
                .path("id")
                .asText();
    }

    private Voter admit(Guest guest) {
        return new Voter(
                guest.holder(),
                crew.as(Role.DESK)
                        .post(crew.path(Service.REGISTRATION, "/attendees"), guest.arrival())
                        .path("code")
                        .asText());
    }
}
