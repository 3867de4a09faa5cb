package vn.kiemphieu.kit.access;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vn.kiemphieu.core.event.AccountEvent.AccountChanged;
import vn.kiemphieu.core.event.AccountEvent.AccountCreated;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.staff.Account;
import vn.kiemphieu.kit.journal.MeetingState;

/** The fold of the accounts' stream. */
public final class Directory implements MeetingState {
    /** An account as of the event numbered {@code revision}. */
    public record Listing(Account account, long revision) {}

    private final Map<String, Listing> listings = new TreeMap<>();

    @Override
    public void apply(Recorded recorded) {
        if (recorded.event() instanceof AccountCreated e) {
            listings.put(e.account().username(), new Listing(e.account(), recorded.seq()));
        } else if (recorded.event() instanceof AccountChanged e) {
            listings.put(e.account().username(), new Listing(e.account(), recorded.seq()));
        }
    }

    public Optional<Listing> find(String username) {
        return Optional.ofNullable(listings.get(username));
    }

    /** In order of username. */
    public List<Listing> all() {
        return List.copyOf(listings.values());
    }
}
