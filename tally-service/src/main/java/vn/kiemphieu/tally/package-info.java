/** The tally service. */
@NullMarked
package vn.kiemphieu.tally;

import org.jspecify.annotations.NullMarked;
