package vn.kiemphieu.kit.access;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jose4j.jwt.JwtClaims;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.staff.Account;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.kit.KitConfig;

/** Reads an account from the claims of a provider's token. */
record ProviderClaims(KitConfig.OpenId config, JwtClaims claims) {

    /** No local username has a colon, so the log and the two-teller rules never take one for the other. */
    private static final String PREFIX = "openid:";

    /** It goes on the log and into lines of the access log, so it has no space and nothing invisible. */
    private static final Pattern USERNAME = Pattern.compile("[^\\p{C}\\p{Z}]{1,255}");

    private static final String EVERY_MEETING = "*";

    Optional<Account> account() {
        if (!(claim(config.usernameClaim()) instanceof String user)
                || !USERNAME.matcher(user).matches()) {
            return Optional.empty();
        }
        List<String> granted = texts(config.rolesClaim());
        List<Role> roles = Arrays.stream(Role.values())
                .filter(role -> granted.contains(config.rolePrefix().orElse("") + Names.of(role)))
                .toList();
        List<String> meetings = config.meetingsClaim()
                .map(this::texts)
                .filter(ids -> !ids.contains(EVERY_MEETING))
                .orElse(null);
        String name = claim(config.nameClaim()) instanceof String given ? given : user;
        // The provider knows the whole company, and only those with a role are the meeting's staff.
        return roles.isEmpty()
                ? Optional.empty()
                : Optional.of(new Account(PREFIX + user, name, roles, meetings, false));
    }

    /** A list, or one text with spaces between its items, as in {@code scope}. */
    private List<String> texts(String name) {
        Object value = claim(name);
        if (value instanceof List<?> items) {
            return items.stream().map(String::valueOf).toList();
        }
        return value instanceof String text ? List.of(text.split(" ", -1)) : List.of();
    }

    /** The claim of this very name, which may be a URL, or else the one that its dots lead to. */
    private @Nullable Object claim(String name) {
        if (claims.hasClaim(name)) {
            return claims.getClaimValue(name);
        }
        Object value = claims.getClaimsMap();
        for (String step : name.split("\\.", -1)) {
            value = value instanceof Map<?, ?> members ? members.get(step) : null;
        }
        return value;
    }
}
