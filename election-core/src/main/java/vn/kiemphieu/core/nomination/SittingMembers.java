package vn.kiemphieu.core.nomination;

import vn.kiemphieu.core.rules.OutOfBounds;

/** S10: the members who stay on the board. {@code nonExecutive} includes the independent ones. */
public record SittingMembers(int members, int independent, int nonExecutive) {
    public static final SittingMembers NONE = new SittingMembers(0, 0, 0);

    public SittingMembers {
        if (Math.min(independent, nonExecutive) < 0 || Math.max(independent, nonExecutive) > members) {
            throw OutOfBounds.MORE_THAN_MEMBERS.of();
        }
        nonExecutive = Math.max(nonExecutive, independent);
    }
}
