/** The public topic of announced results. */
@NullMarked
package vn.kiemphieu.tally.publication;

import org.jspecify.annotations.NullMarked;
