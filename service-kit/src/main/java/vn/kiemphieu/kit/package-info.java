/** What the four services share. */
@NullMarked
package vn.kiemphieu.kit;

import org.jspecify.annotations.NullMarked;
