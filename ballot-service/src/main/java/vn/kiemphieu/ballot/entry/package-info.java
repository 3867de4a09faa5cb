/** Keying the papers: entries, double entry and corrections. */
@NullMarked
package vn.kiemphieu.ballot.entry;

import org.jspecify.annotations.NullMarked;
