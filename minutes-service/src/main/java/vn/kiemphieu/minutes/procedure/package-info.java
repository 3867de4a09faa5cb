/** M5: the record of the procedure. */
@NullMarked
package vn.kiemphieu.minutes.procedure;

import org.jspecify.annotations.NullMarked;
