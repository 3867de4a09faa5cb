/** The data folder of an installation: its layout, its lock and its keys. */
@NullMarked
package vn.kiemphieu.launcher.folder;

import org.jspecify.annotations.NullMarked;
