/** The desk: who checks in with whose shares, and every later change to that (A1 to A3). */
@NullMarked
package vn.kiemphieu.registration.checkin;

import org.jspecify.annotations.NullMarked;
