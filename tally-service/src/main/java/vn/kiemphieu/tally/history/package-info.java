/** The auditor's views of the past: the timeline, one ballot's life, and the meeting at any moment. */
@NullMarked
package vn.kiemphieu.tally.history;

import org.jspecify.annotations.NullMarked;
