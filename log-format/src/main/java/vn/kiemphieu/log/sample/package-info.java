/** Writes a sound log of an invented meeting, for the benchmark and for a service to warm up on. */
@NullMarked
package vn.kiemphieu.log.sample;

import org.jspecify.annotations.NullMarked;
