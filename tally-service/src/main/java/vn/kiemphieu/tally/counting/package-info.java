/** Counts each seal, publishes the result once, and compares it with what was published before. */
@NullMarked
package vn.kiemphieu.tally.counting;

import org.jspecify.annotations.NullMarked;
