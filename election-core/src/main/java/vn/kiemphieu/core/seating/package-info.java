/** Who takes the seats, and which round follows (S1 to S8). */
@NullMarked
package vn.kiemphieu.core.seating;

import org.jspecify.annotations.NullMarked;
