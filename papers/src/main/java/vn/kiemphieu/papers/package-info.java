/** What a printed document says, apart from any file format. */
@NullMarked
package vn.kiemphieu.papers;

import org.jspecify.annotations.NullMarked;
