package vn.kiemphieu.verifier.report;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.text.Message;

/** Ends a verification at the first thing that does not hold. */
public final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;
    private final transient Message cause;
    private final transient @Nullable Place place;

    Breach(Fault fault, Message cause, @Nullable Place place) {
        super(fault.name());
        this.fault = fault;
        this.cause = cause;
        this.place = place;
    }

    /** The first place given stays, so a check can blame an earlier line than the one being read. */
    public Breach at(Place blamed) {
        return place == null ? new Breach(fault, cause, blamed) : this;
    }

    public Report.Finding finding() {
        return new Report.Finding(fault, cause, place);
    }
}
