/** Follows each ballot from its issue to the count of its box. */
@NullMarked
package vn.kiemphieu.verifier.boxes;

import org.jspecify.annotations.NullMarked;
