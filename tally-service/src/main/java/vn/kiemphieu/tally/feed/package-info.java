/** The live feed, as server-sent events. */
@NullMarked
package vn.kiemphieu.tally.feed;

import org.jspecify.annotations.NullMarked;
