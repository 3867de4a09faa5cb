package vn.kiemphieu.tally.receipt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.log.proof.MerkleTree;

/** One attendee's ballots. It holds nothing of anyone else's but salted hashes. */
public record Receipt(
        String company, String title, String attendee, String name, String signingKey, List<Item> ballots) {

    /** What became of a ballot. */
    public enum Status {
        /** No result of its box has been announced, so nothing is shown. */
        AWAITING_ANNOUNCEMENT,
        PAPER,
        PHONE,
        NOT_RETURNED,
        /** A card that was not entered in a poll by raised cards, and so counted as for every matter. */
        COUNTED_AS_FOR,
        REPLACED,
        ANNULLED
    }

    /**
     * @param names the candidates or matters, in the order of the paper
     * @param supersededPhoneVote whether a phone vote gave way to the paper
     */
    public record Item(
            BoxId box,
            String title,
            String serial,
            long shares,
            long votes,
            Status status,
            List<Name> names,
            boolean supersededPhoneVote,
            @Nullable Proof proof,
            @Nullable Result result) {}

    public record Name(String id, String name) {}

    /** The SHA-256 of {@code entryText} is the {@code commitment}, from which the {@code steps} lead to the root. */
    public record Proof(Entry entry, String entryText, String commitment, List<MerkleTree.Step> steps) {}

    /**
     * The latest announced version. Its {@code line} holds the root, and hashes to the fingerprint.
     *
     * @param stands false once a recount is ordered
     */
    public record Result(int version, boolean stands, String root, String fingerprint, String line) {}
}
