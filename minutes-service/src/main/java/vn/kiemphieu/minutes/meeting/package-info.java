/** The meeting as a whole: its overview, and the drafts of its minutes and its resolution. */
@NullMarked
package vn.kiemphieu.minutes.meeting;

import org.jspecify.annotations.NullMarked;
