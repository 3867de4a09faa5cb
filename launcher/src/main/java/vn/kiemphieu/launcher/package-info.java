/** The kiemphieu command and its subcommands. */
@NullMarked
package vn.kiemphieu.launcher;

import org.jspecify.annotations.NullMarked;
