package vn.kiemphieu.registration.nominations;

import java.util.List;
import vn.kiemphieu.core.nomination.Backer;
import vn.kiemphieu.core.nomination.Group;
import vn.kiemphieu.core.rules.Percent;

/**
 * A nominating group and what it may do.
 *
 * @param countedShares those held long enough (N2), of which {@code percent} is the part of all voting shares
 * @param used how much of the quota its pending and listed nominations take
 */
public record GroupView(
        String id,
        List<Backer> members,
        long shares,
        long countedShares,
        String percent,
        int quota,
        int used,
        boolean dissolved) {
    static GroupView of(Setting setting, Group group) {
        long counted = group.countedShares(setting.election().nomination());
        return new GroupView(
                group.id(),
                group.members(),
                group.shares(),
                counted,
                Percent.of(counted, setting.meeting().register().votingShares()),
                setting.quota(group),
                setting.nominations().standingOf(group).size(),
                setting.nominations().isDissolved(group));
    }
}
