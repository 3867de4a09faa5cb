package vn.kiemphieu.log.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The leaves and hashes are the test vectors that Certificate Transparency's implementations of RFC 6962 share. */
class MerkleTreeTest {
    private static final List<String> LEAVES =
            List.of("", "00", "10", "2021", "3031", "40414243", "5051525354555657", "606162636465666768696a6b6c6d6e6f");
    private static final List<String> ROOTS = List.of(
            "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
            "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d",
            "fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125",
            "aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77",
            "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7",
            "4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4",
            "76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef",
            "ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c",
            "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328");

    @Test
    void rootsAreThoseOfRfc6962() {
        assertThat(IntStream.rangeClosed(0, 8).mapToObj(size -> new MerkleTree(LEAVES.subList(0, size)).root()))
                .containsExactlyElementsOf(ROOTS);
    }

    @Test
    void aProofIsTheAuditPathOfRfc6962() {
        assertThat(new MerkleTree(LEAVES).proof(5))
                .containsExactly(
                        new MerkleTree.Step(
                                MerkleTree.Side.LEFT,
                                "bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b"),
                        new MerkleTree.Step(
                                MerkleTree.Side.RIGHT,
                                "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0"),
                        new MerkleTree.Step(MerkleTree.Side.LEFT, ROOTS.get(4)));
    }

    @Test
    void aProofLeadsToTheRootFromItsOwnLeafAlone() {
        for (int size = 1; size <= LEAVES.size(); size++) {
            MerkleTree tree = new MerkleTree(LEAVES.subList(0, size));
            for (int leaf = 0; leaf < size; leaf++) {
                List<MerkleTree.Step> proof = tree.proof(leaf);
                String root = ROOTS.get(size);
                assertThat(LEAVES.stream()
                                .filter(any -> MerkleTree.rootOf(any, proof).equals(root)))
                        .containsExactly(LEAVES.get(leaf));
            }
        }
    }
}
