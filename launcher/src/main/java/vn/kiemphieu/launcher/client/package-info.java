/** A small client of the JSON API, for the subcommands and the system tests. */
@NullMarked
package vn.kiemphieu.launcher.client;

import org.jspecify.annotations.NullMarked;
