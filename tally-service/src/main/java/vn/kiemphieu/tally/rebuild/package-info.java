/** Counts a meeting again from Kafka alone, beside the live state, and compares. */
@NullMarked
package vn.kiemphieu.tally.rebuild;

import org.jspecify.annotations.NullMarked;
