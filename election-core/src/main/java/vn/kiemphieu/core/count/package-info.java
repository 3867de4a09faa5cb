/** Adds a round's verdicts up into its result (S9). */
@NullMarked
package vn.kiemphieu.core.count;

import org.jspecify.annotations.NullMarked;
