/** Reads the register of holders and lists of proxy letters from the files that people bring. */
@NullMarked
package vn.kiemphieu.files;

import org.jspecify.annotations.NullMarked;
