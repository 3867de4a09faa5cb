/** Voting from a phone, with the secret on the attendance card. */
@NullMarked
package vn.kiemphieu.ballot.phone;

import org.jspecify.annotations.NullMarked;
