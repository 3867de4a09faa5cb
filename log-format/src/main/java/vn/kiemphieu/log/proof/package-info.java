/** Hashes, Merkle proofs and signatures. */
@NullMarked
package vn.kiemphieu.log.proof;

import org.jspecify.annotations.NullMarked;
