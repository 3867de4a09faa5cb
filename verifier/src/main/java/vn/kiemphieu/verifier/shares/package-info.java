/** Follows every share from the register to the person who represents it. */
@NullMarked
package vn.kiemphieu.verifier.shares;

import org.jspecify.annotations.NullMarked;
