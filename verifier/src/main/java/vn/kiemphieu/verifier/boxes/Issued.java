package vn.kiemphieu.verifier.boxes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Stake;
import vn.kiemphieu.verifier.shares.Person;

/** One ballot, and what came back under its serial. A large log has a million of them, so it holds no marks. */
final class Issued {
    /** A commitment and its packed verdict. Both are empty where the marks are withheld. */
    static final class Vote {
        static final Vote WITHHELD = new Vote(new byte[0], new byte[0]);

        final byte[] commitment;
        final byte[] verdict;

        Vote(byte[] commitment, byte[] verdict) {
            this.commitment = commitment;
            this.verdict = verdict;
        }
    }

    final String serial;
    final Person bearer;
    final long shares;
    final List<Stake> stakes;
    boolean live = true;

    @Nullable
    Vote paper;

    @Nullable
    Vote phone;

    Issued(Ballot ballot, Person bearer) {
        this.bearer = bearer;
        serial = ballot.serial();
        shares = ballot.shares();
        // Most ballots carry all that their bearer holds, and can share one list.
        stakes = ballot.stakes().equals(bearer.stakes()) ? bearer.stakes() : ballot.stakes();
    }

    /** Where there are both, the signed paper stands. */
    @Nullable
    Vote counting() {
        return paper == null ? phone : paper;
    }
}
