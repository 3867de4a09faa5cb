package vn.kiemphieu.log;

/** A line that is not a sound event. */
public final class BadLine extends Exception {
    private static final long serialVersionUID = 1L;

    /** What is wrong with it. */
    public enum Fault {
        /** It is not an event's line, or its fields do not fit its type. */
        MALFORMED,
        /** Its type or version is not one that this release knows. */
        UNKNOWN_EVENT,
        /** Its bytes do not give its hash. */
        WRONG_HASH,
        /** Its entry does not give its commitment. */
        WRONG_ENTRY
    }

    private final Fault fault;

    BadLine(Fault fault, String cause) {
        super(cause);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
