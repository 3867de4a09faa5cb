/** The rules of an election as data: presets, their overrides, thresholds and the order of names. */
@NullMarked
package vn.kiemphieu.core.rules;

import org.jspecify.annotations.NullMarked;
