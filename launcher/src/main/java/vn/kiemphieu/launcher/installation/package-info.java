/** A whole system, started and stopped as one. */
@NullMarked
package vn.kiemphieu.launcher.installation;

import org.jspecify.annotations.NullMarked;
