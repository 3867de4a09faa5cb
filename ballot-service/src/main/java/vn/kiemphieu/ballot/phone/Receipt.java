package vn.kiemphieu.ballot.phone;

import java.time.Instant;
import vn.kiemphieu.core.event.BallotEvent.PhoneVoteCast;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.BoxId;

/** Names a phone vote on the log: {@code hash} is its event's, and {@code commitment} its leaf under the seal's root. */
public record Receipt(BoxId box, String serial, Instant time, String commitment, String hash) {
    static Receipt of(Recorded recorded) {
        PhoneVoteCast vote = (PhoneVoteCast) recorded.event();
        return new Receipt(vote.box(), vote.serial(), recorded.time(), vote.commitment(), recorded.hash());
    }
}
