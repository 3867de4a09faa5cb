/** M3: the versions of a box's minutes, what each holds, and when a new one is due. */
@NullMarked
package vn.kiemphieu.minutes.drafts;

import org.jspecify.annotations.NullMarked;
