/** How each part of a running installation is doing. */
@NullMarked
package vn.kiemphieu.launcher.status;

import org.jspecify.annotations.NullMarked;
