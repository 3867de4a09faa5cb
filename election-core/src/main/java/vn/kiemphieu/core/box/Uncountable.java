package vn.kiemphieu.core.box;

/** A sealed box that gives no result, because the log contradicts itself. */
public final class Uncountable extends Exception {
    private static final long serialVersionUID = 1L;

    /** What does not fit. */
    public enum Fault {
        /** The box is not closed, or the seal cites another event as its close. */
        WRONG_CLOSE,
        /** The seal's root is not that of the entries that count. */
        WRONG_ROOT,
        /** The seal's numbers of papers, phone votes or strays are not those in the box. */
        WRONG_COUNTS,
        /** An entry that counts is withheld, or holds marks that the rules refuse to judge. */
        BAD_ENTRY,
        /** S9. */
        UNBALANCED
    }

    private final Fault fault;

    Uncountable(Fault fault, String cause) {
        super(cause);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
