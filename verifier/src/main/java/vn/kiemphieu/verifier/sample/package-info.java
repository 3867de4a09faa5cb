/** Writes a large, sound log of an invented meeting, for measuring the verifier. */
@NullMarked
package vn.kiemphieu.verifier.sample;

import org.jspecify.annotations.NullMarked;
