/** An attendee's proof of how their own ballots were recorded. */
@NullMarked
package vn.kiemphieu.tally.receipt;

import org.jspecify.annotations.NullMarked;
