/** Results and the state of each box, as each role may see them. */
@NullMarked
package vn.kiemphieu.tally.results;

import org.jspecify.annotations.NullMarked;
