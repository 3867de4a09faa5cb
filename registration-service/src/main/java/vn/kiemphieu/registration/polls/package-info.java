/** Polls: the voting cards on which the meeting passes its resolutions. */
@NullMarked
package vn.kiemphieu.registration.polls;

import org.jspecify.annotations.NullMarked;
