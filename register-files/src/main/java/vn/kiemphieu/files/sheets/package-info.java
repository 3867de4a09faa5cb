/** Turns a spreadsheet or text file of any supported format into rows of text, in bounded memory. */
@NullMarked
package vn.kiemphieu.files.sheets;

import org.jspecify.annotations.NullMarked;
