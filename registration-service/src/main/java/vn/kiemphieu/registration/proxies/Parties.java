package vn.kiemphieu.registration.proxies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.files.Accents;
import vn.kiemphieu.registration.Unknown;
import vn.kiemphieu.registration.register.Identities;
import vn.kiemphieu.registration.register.Identities.Identity;

/** Tells which holders of the register some letters name. */
final class Parties {
    private final Map<String, Identity> byCode = new HashMap<>();
    private final Map<String, List<Identity>> byIdKey = new HashMap<>();

    Parties(Meeting meeting, Identities identities, List<Draft> drafts) {
        Set<String> codes = new HashSet<>();
        Set<String> idKeys = new HashSet<>();
        drafts.stream()
                .flatMap(draft -> Stream.of(draft.holder(), draft.proxy()))
                .forEach(party -> {
                    codes.addAll(List.of(
                            party.code(),
                            party.code().toUpperCase(Locale.ROOT),
                            party.code().toLowerCase(Locale.ROOT)));
                    idKeys.add(party.idKey());
                });
        for (Identity found : identities.find(meeting, codes, idKeys)) {
            byCode.put(found.code().toLowerCase(Locale.ROOT), found);
            if (!found.idKey().isEmpty()) {
                byIdKey.computeIfAbsent(found.idKey(), key -> new ArrayList<>()).add(found);
            }
        }
    }

    /** The holders whom this may be: exactly one where it has a code. */
    List<Identity> matching(Draft.Party party, String field) {
        if (party.code().isEmpty()) {
            List<Identity> all = byIdKey.getOrDefault(party.idKey(), List.of());
            List<Identity> named = all.stream()
                    .filter(holder -> sameName(holder.name(), party.name()))
                    .toList();
            return named.isEmpty() ? all : named;
        }
        Identity holder = byCode.get(party.code().toLowerCase(Locale.ROOT));
        if (holder == null) {
            throw Unknown.UNKNOWN_HOLDER.refusal(party.code()).at(field);
        }
        return List.of(holder);
    }

    /** Whether a code and an identity number, given together, name different holders. */
    boolean contradicts(Draft.Party party, Identity holder) {
        return !party.idKey().equals(holder.idKey()) && byIdKey.containsKey(party.idKey());
    }

    static boolean sameName(String one, String other) {
        return Accents.fold(one).equals(Accents.fold(other));
    }
}
