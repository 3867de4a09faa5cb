/** Accounting for every paper in a box, and sealing it. */
@NullMarked
package vn.kiemphieu.ballot.seal;

import org.jspecify.annotations.NullMarked;
