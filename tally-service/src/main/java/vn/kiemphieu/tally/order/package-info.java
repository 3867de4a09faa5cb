/** Which events rest on which, across the streams. */
@NullMarked
package vn.kiemphieu.tally.order;

import org.jspecify.annotations.NullMarked;
