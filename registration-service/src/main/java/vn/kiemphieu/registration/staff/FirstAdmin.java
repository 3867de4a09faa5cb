package vn.kiemphieu.registration.staff;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.event.AccountEvent.AccountChanged;
import vn.kiemphieu.core.event.AccountEvent.AccountCreated;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.staff.Account;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.kit.KitConfig;
import vn.kiemphieu.kit.access.Accounts;
import vn.kiemphieu.kit.access.Directory;

/** Creates the account {@code admin} at the first start, and restores it when the launcher is asked to reset it. */
@Singleton
class FirstAdmin {
    private static final String USERNAME = "admin";

    private final Accounts accounts;
    private final Passwords passwords;
    private final Optional<String> password;
    private final boolean reset;

    FirstAdmin(Accounts accounts, Passwords passwords, KitConfig config) {
        this.accounts = accounts;
        this.passwords = passwords;
        password = config.admin().password();
        reset = config.admin().reset();
    }

    void ensure(@Observes StartupEvent startup) {
        accounts.submitUnattributed(Accounts.STREAM, turn -> {
                    Optional<Account> existing = turn.state().find(USERNAME).map(Directory.Listing::account);
                    if (existing.isPresent() && !reset) {
                        return false;
                    }
                    String hash = Passwords.hash(password.orElseThrow(
                            () -> new IllegalStateException("Set KIEMPHIEU_ADMIN_PASSWORD for the account admin")));
                    turn.record(existing.<Event>map(admin -> new AccountChanged(restored(admin), true))
                            .orElseGet(() -> new AccountCreated(
                                    new Account(USERNAME, USERNAME, List.of(Role.ADMIN), null, false))));
                    passwords.set(USERNAME, hash);
                    return true;
                })
                .join();
    }

    private static Account restored(Account admin) {
        List<Role> roles = Stream.concat(Stream.of(Role.ADMIN), admin.roles().stream())
                .distinct()
                .toList();
        return new Account(USERNAME, admin.name(), roles, admin.meetings(), false);
    }
}
