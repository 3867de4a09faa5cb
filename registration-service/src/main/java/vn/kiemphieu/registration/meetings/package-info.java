/** A meeting's details, its committee, its start and its end. */
@NullMarked
package vn.kiemphieu.registration.meetings;

import org.jspecify.annotations.NullMarked;
