/** Lists as Excel workbooks. */
@NullMarked
package vn.kiemphieu.papers.sheets;

import org.jspecify.annotations.NullMarked;
