/** Judges a ballot from what its paper shows (B1 to B10). */
@NullMarked
package vn.kiemphieu.core.judging;

import org.jspecify.annotations.NullMarked;
