/** What is in each ballot box, as the ballot stream tells it, and the results that came of it. */
@NullMarked
package vn.kiemphieu.core.box;

import org.jspecify.annotations.NullMarked;
