package vn.kiemphieu.core.nomination;

import java.util.List;

/** N1: one holder, or several who pool their shares (nhóm cổ đông), nominating in one election. */
public record Group(String id, List<Backer> members) {
    public long shares() {
        return members.stream().mapToLong(Backer::shares).reduce(0, Math::addExact);
    }

    /** N2: the shares that were held long enough. */
    public long countedShares(NominationRules rules) {
        return members.stream()
                .filter(member -> rules.heldLongEnough(member.monthsHeld()))
                .mapToLong(Backer::shares)
                .reduce(0, Math::addExact);
    }

    public int quota(NominationRules rules, long totalShares) {
        return rules.quota(countedShares(rules), totalShares);
    }

    public boolean has(String holder) {
        return members.stream().anyMatch(member -> member.holder().equals(holder));
    }
}
