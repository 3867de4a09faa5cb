/** The papers that registration prints: cards, ballots and the attendance report. */
@NullMarked
package vn.kiemphieu.registration.printing;

import org.jspecify.annotations.NullMarked;
