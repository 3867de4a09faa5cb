/** The whole log of a meeting, as one file that can be verified with no server. */
@NullMarked
package vn.kiemphieu.tally.export;

import org.jspecify.annotations.NullMarked;
