package vn.kiemphieu.core.rules;

/** A4: the voting shares that must be present for a meeting to start (Law on Enterprises, art. 145). */
public final class Quorum {
    private Quorum() {}

    public static Threshold byLaw(int convening) {
        return switch (convening) {
            case 1 -> Threshold.moreThan(50);
            case 2 -> Threshold.atLeast(33);
            case 3 -> Threshold.atLeast(0);
            default -> throw new IllegalArgumentException("convening must be 1, 2 or 3");
        };
    }
}
