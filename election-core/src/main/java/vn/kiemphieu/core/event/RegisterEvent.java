package vn.kiemphieu.core.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Stake;

/** A1: who holds how many shares on the record date. Identity numbers and contacts stay off the log. */
public sealed interface RegisterEvent extends RegistrationEvent {
    /** A part of a register, which takes effect with the next {@link RegisterImported}. */
    @EventType("holders-listed")
    record HoldersListed(List<Stake> holders) implements RegisterEvent {}

    /**
     * The holders listed since the last import are now the register.
     *
     * @param id names this import's rows in the table of holders' details
     * @param acceptedMismatch the organiser's reason for accepting a file whose control totals do not add up
     */
    @EventType("register-imported")
    record RegisterImported(
            String id,
            long holders,
            long shares,
            String fileSha256,
            @Nullable String acceptedMismatch) implements RegisterEvent {}

    /** {@code fields} names what was corrected. The new {@code name} is given only for a holder who is represented. */
    @EventType("holder-corrected")
    record HolderCorrected(
            String holder, List<String> fields, @Nullable String name, String reason) implements RegisterEvent {}

    /** Treasury or frozen shares. {@code shares} replaces any earlier figure for the holder, so 0 lifts the mark. */
    @EventType("non-voting-shares-set")
    record NonVotingSharesSet(String holder, long shares, String reason) implements RegisterEvent {}
}
