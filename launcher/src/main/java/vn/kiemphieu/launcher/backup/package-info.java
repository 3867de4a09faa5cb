/** A copy of an installation as one file, which any other machine can restore. */
@NullMarked
package vn.kiemphieu.launcher.backup;

import org.jspecify.annotations.NullMarked;
