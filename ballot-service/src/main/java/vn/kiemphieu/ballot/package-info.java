/** The ballot service. */
@NullMarked
package vn.kiemphieu.ballot;

import org.jspecify.annotations.NullMarked;
