/** Judges voting cards and counts the meeting's resolutions (R1 to R3). */
@NullMarked
package vn.kiemphieu.core.resolution;

import org.jspecify.annotations.NullMarked;
