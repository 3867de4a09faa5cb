/** What a ballot shows and what the rules make of it, for papers and phones alike. */
@NullMarked
package vn.kiemphieu.ballot.marks;

import org.jspecify.annotations.NullMarked;
