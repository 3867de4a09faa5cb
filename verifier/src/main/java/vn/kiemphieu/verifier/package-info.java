/** Checks and recounts an exported log, with no server. */
@NullMarked
package vn.kiemphieu.verifier;

import org.jspecify.annotations.NullMarked;
