/** A meeting as its registration stream tells it. Every service, and the verifier, reads that stream with {@link Meeting}. */
@NullMarked
package vn.kiemphieu.core.meeting;

import org.jspecify.annotations.NullMarked;
