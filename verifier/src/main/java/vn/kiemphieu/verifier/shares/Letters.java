package vn.kiemphieu.verifier.shares;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.meeting.ProxyLetter;
import vn.kiemphieu.verifier.report.Fault;

/** A2: a proxy letter holds its shares while it waits, and is picked up once. */
final class Letters {
    private record Letter(Holder holder, long shares) {}

    private final Holders holders;
    private final Map<String, Letter> all = new HashMap<>();
    private final Set<String> waiting = new HashSet<>();
    private final Map<String, Person> pickedUpBy = new HashMap<>();

    Letters(Holders holders) {
        this.holders = holders;
    }

    void register(ProxyLetter letter) {
        Known.add(all, letter.id(), new Letter(holders.claim(letter.holder(), letter.shares()), letter.shares()));
        hold(letter.id());
    }

    void revoke(String id) {
        release(id);
    }

    /** Frees the letters' shares for their proxy, who must hold them from now on. */
    void pickUp(List<String> ids, Person proxy, Map<Holder, Long> holdings) {
        Map<Holder, Long> granted = new HashMap<>();
        for (String id : ids) {
            Letter letter = release(id);
            long shares = granted.merge(letter.holder(), letter.shares(), Math::addExact);
            Fault.LETTER_NOT_HELD.unless(shares <= holdings.getOrDefault(letter.holder(), 0L), id);
            pickedUpBy.put(id, proxy);
        }
    }

    void putBack(String id, Person proxy) {
        Fault.LETTER_NOT_HELD.unless(pickedUpBy.remove(id, proxy), id);
        hold(id);
    }

    private void hold(String id) {
        Letter letter = Known.in(all, id);
        letter.holder().take(letter.shares());
        waiting.add(id);
    }

    private Letter release(String id) {
        Letter letter = Known.in(all, id);
        Fault.LETTER_NOT_HELD.unless(waiting.remove(id), id);
        letter.holder().take(-letter.shares());
        return letter;
    }
}
