/** The one layout in which every service serves its screens. */
@NullMarked
package vn.kiemphieu.kit.pages;

import org.jspecify.annotations.NullMarked;
