/** Checks the steps of the chair and of the minutes against what they rest on. */
@NullMarked
package vn.kiemphieu.verifier.course;

import org.jspecify.annotations.NullMarked;
