package vn.kiemphieu.verifier.boxes;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.box.Entry;
import vn.kiemphieu.core.box.Returns;
import vn.kiemphieu.core.count.RoundCount;
import vn.kiemphieu.core.event.BallotEvent.BoxSealed;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.RoundCounted;
import vn.kiemphieu.core.judging.InvalidReason;
import vn.kiemphieu.core.judging.Judge;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.rules.ById;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.verifier.report.Fault;
import vn.kiemphieu.verifier.report.Fields;

/** B1 to B10 and S1 to S9. A packed verdict is the number of reasons, the reasons, and each candidate's place and votes. */
final class RoundScale implements Scale {
    private static final List<InvalidReason> REASONS = List.of(InvalidReason.values());

    private final RoundTerms terms;
    private final List<String> candidates;
    private final Map<String, Integer> places = new HashMap<>();
    private final ByteBuffer scratch;

    RoundScale(RoundTerms terms) {
        this.terms = terms;
        candidates = terms.candidateIds();
        candidates.forEach(id -> places.put(id, places.size()));
        scratch = ByteBuffer.allocate(1 + REASONS.size() + 16 * candidates.size());
    }

    @Override
    public long votesFor(long shares) {
        return terms.votesFor(shares);
    }

    @Override
    public byte[] judge(Issued ballot, Entry entry, boolean byPhone) {
        Paper paper = entry.paper();
        if (paper == null
                || entry.card() != null
                || !((byPhone
                                ? Judge.judgePhone(terms, ballot.shares, paper)
                                : Judge.judge(terms, ballot.shares, paper))
                        instanceof Verdict verdict)) {
            throw Fault.CANNOT_BE_JUDGED.breach(ballot.serial);
        }
        Fields.same("entry.verdict", entry.verdict(), verdict);
        Fault.INVALID_PHONE_VOTE.unless(!byPhone || verdict.valid(), ballot.serial);
        scratch.clear();
        put(verdict.reasons().size());
        verdict.reasons().forEach(reason -> put(REASONS.indexOf(reason)));
        verdict.votes().forEach((candidate, votes) -> {
            put(requireNonNull(places.get(candidate)));
            put(votes);
        });
        byte[] packed = new byte[scratch.position()];
        scratch.flip().get(packed);
        return packed;
    }

    @Override
    public TallyEvent.Counted count(
            List<Issued> live, BoxSealed seal, String sealHash, @Nullable String replaces, Returns returns) {
        RoundCount count = new RoundCount(terms);
        for (Issued ballot : live) {
            Issued.Vote vote = ballot.counting();
            if (vote == null) {
                count.addNotReturned(ballot.shares);
            } else {
                count.add(ballot.shares, unpack(ByteBuffer.wrap(vote.verdict)));
            }
        }
        return new RoundCounted(
                seal.box(), seal.version(), replaces, seal.close(), sealHash, seal.root(), returns, count.result());
    }

    private Verdict unpack(ByteBuffer packed) {
        List<InvalidReason> reasons = new ArrayList<>();
        for (long left = take(packed); left > 0; left--) {
            reasons.add(REASONS.get((int) take(packed)));
        }
        ById.Builder<Long> votes = new ById.Builder<>();
        while (packed.hasRemaining()) {
            votes.add(candidates.get((int) take(packed)), take(packed));
        }
        return new Verdict(reasons.isEmpty(), reasons, votes.build());
    }

    /** Seven bits a byte, lowest first. The top bit says that more follow. */
    private void put(long number) {
        long left = number;
        for (; left >= 0x80; left >>>= 7) {
            scratch.put((byte) (left | 0x80));
        }
        scratch.put((byte) left);
    }

    private static long take(ByteBuffer packed) {
        byte low = packed.get();
        return low >= 0 ? low : (take(packed) << 7) | (low & 0x7f);
    }
}
