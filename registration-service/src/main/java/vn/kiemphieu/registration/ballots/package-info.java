/** Issuing ballots, and replacing them when they are spoiled or their shares change (A5 to A7). */
@NullMarked
package vn.kiemphieu.registration.ballots;

import org.jspecify.annotations.NullMarked;
