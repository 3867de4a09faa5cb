package vn.kiemphieu.log.proof;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The tree of RFC 6962, section 2.1, whose leaves are the 32 bytes of each commitment. */
public final class MerkleTree {
    /** Which side of the running hash a sibling stands on. */
    public enum Side {
        LEFT,
        RIGHT
    }

    /** One step from a leaf towards the root. */
    public record Step(Side side, String hash) {}

    private static final HexFormat HEX = HexFormat.of();

    private final List<List<byte[]>> levels = new ArrayList<>();

    public MerkleTree(List<String> commitments) {
        this(commitments.stream().map(HEX::parseHex));
    }

    public MerkleTree(Stream<byte[]> commitments) {
        MessageDigest digest = Sha256.digest();
        List<byte[]> level =
                commitments.map(commitment -> leaf(digest, commitment)).toList();
        levels.add(level);
        while (level.size() > 1) {
            List<byte[]> above = new ArrayList<>();
            for (int i = 0; i < level.size(); i += 2) {
                above.add(i + 1 < level.size() ? node(digest, level.get(i), level.get(i + 1)) : level.get(i));
            }
            level = above;
            levels.add(level);
        }
    }

    public String root() {
        List<byte[]> top = levels.get(levels.size() - 1);
        return top.isEmpty() ? Sha256.of("") : HEX.formatHex(top.get(0));
    }

    public List<Step> proof(int leaf) {
        List<Step> steps = new ArrayList<>();
        int index = leaf;
        for (List<byte[]> level : levels) {
            int sibling = index ^ 1;
            if (sibling < level.size()) {
                steps.add(new Step(sibling < index ? Side.LEFT : Side.RIGHT, HEX.formatHex(level.get(sibling))));
            }
            index /= 2;
        }
        return steps;
    }

    /** The root that a proof leads to. */
    public static String rootOf(String commitment, List<Step> proof) {
        MessageDigest digest = Sha256.digest();
        byte[] hash = leaf(digest, HEX.parseHex(commitment));
        for (Step step : proof) {
            byte[] sibling = HEX.parseHex(step.hash());
            hash = step.side() == Side.LEFT ? node(digest, sibling, hash) : node(digest, hash, sibling);
        }
        return HEX.formatHex(hash);
    }

    private static byte[] leaf(MessageDigest digest, byte[] commitment) {
        digest.update((byte) 0);
        return digest.digest(commitment);
    }

    private static byte[] node(MessageDigest digest, byte[] left, byte[] right) {
        digest.update((byte) 1);
        digest.update(left);
        return digest.digest(right);
    }
}
