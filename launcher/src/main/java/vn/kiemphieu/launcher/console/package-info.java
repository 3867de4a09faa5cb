/** What the command tells the person who runs it. */
@NullMarked
package vn.kiemphieu.launcher.console;

import org.jspecify.annotations.NullMarked;
