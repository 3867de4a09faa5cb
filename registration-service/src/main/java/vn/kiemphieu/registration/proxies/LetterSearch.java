package vn.kiemphieu.registration.proxies;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.ProxyLetters;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.registration.Meetings;
import vn.kiemphieu.registration.register.Identities;
import vn.kiemphieu.registration.register.Query;

/** Lists the current meeting's letters, singly or by proxy. */
@Singleton
class LetterSearch {
    /**
     * One person and all the letters that name them.
     *
     * @param holder their own code on the register
     * @param attendee their code, if they have checked in as a holder or have picked up a letter
     * @param waitingLetters the ids to check them in with
     */
    record Proxy(
            String name,
            String idNumber,
            @Nullable String holder,
            @Nullable String attendee,
            boolean exact,
            long waitingShares,
            List<String> waitingLetters,
            List<LetterView> letters) {}

    private record Hit(ProxyIdentities.Match match, ProxyLetters.Filed filed) {
        /** Two people can share a name, so it joins letters only where nothing else is known. */
        String person() {
            String holder = filed.letter().proxyHolder();
            if (holder != null) {
                return "holder " + holder;
            }
            return match.idKey().isEmpty() ? "name " + match.foldedName() : "number " + match.idKey();
        }
    }

    private final Meetings meetings;
    private final Caller caller;
    private final ProxyIdentities proxies;
    private final Identities holders;

    LetterSearch(Meetings meetings, Caller caller, ProxyIdentities proxies, Identities holders) {
        this.meetings = meetings;
        this.caller = caller;
        this.proxies = proxies;
        this.holders = holders;
    }

    LetterView one(String id) {
        return meetings.view(state -> views(state.meeting(), List.of(Letters.find(state.meeting(), id)))
                .get(0));
    }

    Page<LetterView> letters(Query query, Predicate<ProxyLetters.Filed> wanted, Page.Window window) {
        List<ProxyIdentities.Match> matches = proxies.search(caller.meeting(), query);
        return meetings.view(state -> {
            Page<ProxyLetters.Filed> page = window.cut(
                    hits(state.meeting(), matches)
                            .map(Hit::filed)
                            .filter(wanted)
                            .toList(),
                    filed -> filed);
            return new Page<>(page.total(), views(state.meeting(), page.items()));
        });
    }

    /** Revoked letters are left out. */
    Page<Proxy> proxies(Query query, Page.Window window) {
        List<ProxyIdentities.Match> matches = proxies.search(caller.meeting(), query);
        List<ProxyIdentities.Match> related =
                query.isEmpty() ? List.of() : proxies.ofSamePeople(caller.meeting(), matches);
        return meetings.view(state -> {
            Meeting meeting = state.meeting();
            Map<String, List<Hit>> people = hits(
                            meeting,
                            Stream.concat(matches.stream(), related.stream()).toList())
                    .filter(hit -> hit.filed().status() != ProxyLetters.Status.REVOKED)
                    .collect(Collectors.groupingBy(Hit::person, LinkedHashMap::new, Collectors.toList()));
            Page<List<Hit>> page = window.cut(people.values(), hits -> hits);
            List<LetterView> views = views(
                    meeting,
                    page.items().stream().flatMap(List::stream).map(Hit::filed).toList());
            List<Proxy> found = new ArrayList<>();
            int from = 0;
            for (List<Hit> hits : page.items()) {
                found.add(proxy(meeting, hits.get(0).match().exact(), views.subList(from, from + hits.size())));
                from += hits.size();
            }
            return new Page<>(page.total(), found);
        });
    }

    private static Stream<Hit> hits(Meeting meeting, List<ProxyIdentities.Match> matches) {
        return matches.stream()
                .flatMap(match ->
                        meeting
                                .attendance()
                                .letters()
                                .find(match.letter())
                                .map(filed -> new Hit(match, filed))
                                .stream());
    }

    private static Proxy proxy(Meeting meeting, boolean exact, List<LetterView> letters) {
        LetterView first = letters.get(0);
        List<LetterView> waiting = letters.stream()
                .filter(letter -> letter.status() == ProxyLetters.Status.WAITING)
                .toList();
        String attendee = Optional.ofNullable(first.proxyHolder())
                .flatMap(meeting.attendance()::inPerson)
                .map(Attendee::code)
                .or(() -> letters.stream()
                        .flatMap(letter -> Stream.ofNullable(letter.attendee()))
                        .findFirst())
                .orElse(null);
        return new Proxy(
                first.proxyName(),
                first.proxyIdNumber(),
                first.proxyHolder(),
                attendee,
                exact,
                waiting.stream().mapToLong(LetterView::shares).sum(),
                waiting.stream().map(LetterView::id).toList(),
                letters);
    }

    private List<LetterView> views(Meeting meeting, List<ProxyLetters.Filed> letters) {
        if (letters.isEmpty()) {
            return List.of();
        }
        Map<String, String> numbers = proxies.numbers(
                caller.meeting(),
                letters.stream().map(filed -> filed.letter().id()).toList());
        Map<String, String> names =
                holders
                        .find(
                                meeting,
                                letters.stream()
                                        .map(filed -> filed.letter().holder())
                                        .toList(),
                                List.of())
                        .stream()
                        .collect(Collectors.toMap(Identities.Identity::code, Identities.Identity::name));
        return letters.stream()
                .map(filed -> LetterView.of(
                        meeting,
                        filed,
                        names.getOrDefault(filed.letter().holder(), ""),
                        numbers.getOrDefault(filed.letter().id(), "")))
                .toList();
    }
}
