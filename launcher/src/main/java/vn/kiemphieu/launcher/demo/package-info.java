/** Plays a sample meeting of an invented company through the public API. */
@NullMarked
package vn.kiemphieu.launcher.demo;

import org.jspecify.annotations.NullMarked;
