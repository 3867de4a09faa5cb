/** Who may nominate how many candidates, what a candidate must show, and what a board should hold (N1 to N4, S10). */
@NullMarked
package vn.kiemphieu.core.nomination;

import org.jspecify.annotations.NullMarked;
