/** Starts, watches and ends the processes of an installation. */
@NullMarked
package vn.kiemphieu.launcher.processes;

import org.jspecify.annotations.NullMarked;
