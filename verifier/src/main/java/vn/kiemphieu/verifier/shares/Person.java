package vn.kiemphieu.verifier.shares;

import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Stake;

/** An attendee, and whose shares they represent now. */
public final class Person {
    private final String code;
    Map<Holder, Long> holdings = Map.of();
    List<Stake> stakes = List.of();
    Attendee.Status status = Attendee.Status.PRESENT;

    Person(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    public boolean isPresent() {
        return status == Attendee.Status.PRESENT;
    }

    public Map<Holder, Long> holdings() {
        return holdings;
    }

    public long sharesOf(Holder holder) {
        return holdings.getOrDefault(holder, 0L);
    }

    /** The holdings as a ballot for all of them lists them. */
    public List<Stake> stakes() {
        return stakes;
    }
}
