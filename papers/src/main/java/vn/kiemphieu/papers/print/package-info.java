/** Lays a document out and writes it as PDF, Word or HTML. */
@NullMarked
package vn.kiemphieu.papers.print;

import org.jspecify.annotations.NullMarked;
