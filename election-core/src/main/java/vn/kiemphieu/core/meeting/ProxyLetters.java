package vn.kiemphieu.core.meeting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The proxy letters registered beforehand, and which of them still wait for their proxy. */
public final class ProxyLetters {
    /** Where a letter stands. */
    public enum Status {
        WAITING,
        PICKED_UP,
        REVOKED
    }

    /** A letter, with when it was registered and where it now stands. */
    public record Filed(ProxyLetter letter, Stamp registered, Status status) {}

    private final Map<String, Filed> letters = new LinkedHashMap<>();
    private final Map<String, List<String>> byHolder = new HashMap<>();
    private final Map<String, List<String>> byProxyHolder = new HashMap<>();

    void register(ProxyLetter letter, Stamp stamp) {
        letters.put(letter.id(), new Filed(letter, stamp, Status.WAITING));
        byHolder.computeIfAbsent(letter.holder(), holder -> new ArrayList<>()).add(letter.id());
        if (letter.proxyHolder() != null) {
            byProxyHolder
                    .computeIfAbsent(letter.proxyHolder(), holder -> new ArrayList<>())
                    .add(letter.id());
        }
    }

    void mark(List<String> ids, Status status) {
        for (String id : ids) {
            Filed filed = requireNonNull(letters.get(id), "the letter was never registered");
            letters.put(id, new Filed(filed.letter(), filed.registered(), status));
        }
    }

    public Optional<Filed> find(String id) {
        return Optional.ofNullable(letters.get(id));
    }

    public List<Filed> all() {
        return List.copyOf(letters.values());
    }

    public int count() {
        return letters.size();
    }

    /** The waiting letters that this holder gave. */
    public List<Filed> waitingFrom(String holder) {
        return waiting(byHolder, holder);
    }

    /** The waiting letters that name this holder as the proxy. */
    public List<Filed> waitingFor(String holder) {
        return waiting(byProxyHolder, holder);
    }

    public long waitingShares(String holder) {
        return waitingFrom(holder).stream()
                .mapToLong(filed -> filed.letter().shares())
                .sum();
    }

    /** Every letter that this holder gave, wherever it now stands. */
    public List<Filed> givenBy(String holder) {
        return filed(byHolder, holder);
    }

    /** Every letter that names this holder as the proxy. */
    public List<Filed> givenTo(String holder) {
        return filed(byProxyHolder, holder);
    }

    private List<Filed> waiting(Map<String, List<String>> index, String holder) {
        return filed(index, holder).stream()
                .filter(filed -> filed.status() == Status.WAITING)
                .toList();
    }

    private List<Filed> filed(Map<String, List<String>> index, String holder) {
        return index.getOrDefault(holder, List.of()).stream()
                .flatMap(id -> find(id).stream())
                .toList();
    }
}
