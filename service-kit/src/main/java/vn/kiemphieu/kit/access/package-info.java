/** Who is calling, and whether they may. */
@NullMarked
package vn.kiemphieu.kit.access;

import org.jspecify.annotations.NullMarked;
