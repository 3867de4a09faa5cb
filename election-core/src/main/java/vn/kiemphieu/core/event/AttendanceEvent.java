package vn.kiemphieu.core.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.meeting.ProxyLetter;

/** A2, A3: who represents which shares, and whether they are in the hall. */
public sealed interface AttendanceEvent extends RegistrationEvent {
    /** Proxy letters (giấy ủy quyền) received beforehand. Each holds its shares until its proxy arrives. */
    @EventType("proxy-letters-registered")
    record ProxyLettersRegistered(List<ProxyLetter> letters) implements AttendanceEvent {}

    @EventType("proxy-letter-revoked")
    record ProxyLetterRevoked(String letter, @Nullable String reason) implements AttendanceEvent {}

    /**
     * @param holder the attendee's own code on the register, if they have one
     * @param letters the proxy letters picked up, whose shares are among the holdings
     * @param cardHash the SHA-256 of the secret on the attendance card
     * @param spares the serials of the spare ballots handed out, spare 1 first
     */
    @EventType("attendee-checked-in")
    record AttendeeCheckedIn(
            String attendee,
            String name,
            @Nullable String holder,
            boolean remote,
            List<Holding> holdings,
            List<String> letters,
            String cardHash,
            List<String> spares)
            implements AttendanceEvent {}

    /** {@code holdings} is all that the attendee represents from now on; {@code letters} are newly picked up. */
    @EventType("holdings-changed")
    record HoldingsChanged(
            String attendee,
            List<Holding> holdings,
            List<String> letters,
            Change change,
            @Nullable String reason) implements AttendanceEvent {}

    @EventType("attendee-renamed")
    record AttendeeRenamed(String attendee, String name, String reason) implements AttendanceEvent {}

    /** The earlier card's secret stops working. */
    @EventType("card-replaced")
    record CardReplaced(String attendee, String cardHash, String reason) implements AttendanceEvent {}

    /** The attendee keeps their holdings, which are no longer present. */
    @EventType("attendee-left")
    record AttendeeLeft(String attendee) implements AttendanceEvent {}

    /** Leaving revoked the card's secret, so there is a new one. */
    @EventType("attendee-returned")
    record AttendeeReturned(String attendee, String cardHash) implements AttendanceEvent {}

    /** The attendee's shares are free again, but for those of {@code letters}, which wait for their proxy once more. */
    @EventType("check-in-undone")
    record CheckInUndone(String attendee, List<String> letters, String reason) implements AttendanceEvent {}

    /** Why an attendee's holdings changed. */
    enum Change {
        PROXY_ADDED,
        PROXY_REVOKED,
        /** The holder took shares back from a proxy: written for both of them. */
        TAKEN_BACK,
        /** A holder who was checked in gave their own shares to a proxy. */
        HANDED_OVER
    }
}
