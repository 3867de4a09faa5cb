/** A round's or a poll's routes: its minutes, its procedure and its announcement. */
@NullMarked
package vn.kiemphieu.minutes.boxes;

import org.jspecify.annotations.NullMarked;
