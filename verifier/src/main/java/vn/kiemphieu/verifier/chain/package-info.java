/** Checks that no line was changed, removed, added, repeated or moved. */
@NullMarked
package vn.kiemphieu.verifier.chain;

import org.jspecify.annotations.NullMarked;
