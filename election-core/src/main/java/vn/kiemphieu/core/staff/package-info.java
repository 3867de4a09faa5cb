/** The people who run a meeting, and what each may do. */
@NullMarked
package vn.kiemphieu.core.staff;

import org.jspecify.annotations.NullMarked;
