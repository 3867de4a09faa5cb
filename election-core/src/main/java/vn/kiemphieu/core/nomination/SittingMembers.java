package vn.kiemphieu.core.nomination;

/** S10: the members who stay on the board. {@code nonExecutive} includes the independent ones. */
public record SittingMembers(int members, int independent, int nonExecutive) {
    public static final SittingMembers NONE = new SittingMembers(0, 0, 0);

    public SittingMembers {
        if (Math.min(independent, nonExecutive) < 0 || Math.max(independent, nonExecutive) > members) {
            throw new IllegalArgumentException("independent and nonExecutive must be from 0 to the number of members");
        }
        nonExecutive = Math.max(nonExecutive, independent);
    }
}
