/** M4: complaints, and who ruled on them. */
@NullMarked
package vn.kiemphieu.minutes.complaints;

import org.jspecify.annotations.NullMarked;
