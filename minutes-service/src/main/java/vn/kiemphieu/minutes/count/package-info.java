/** M1, M2: the minutes of the count as a document, and the results as a workbook. */
@NullMarked
package vn.kiemphieu.minutes.count;

import org.jspecify.annotations.NullMarked;
