/** The minutes service. */
@NullMarked
package vn.kiemphieu.minutes;

import org.jspecify.annotations.NullMarked;
