/** Elections, their candidates, and the rounds that they need. */
@NullMarked
package vn.kiemphieu.registration.elections;

import org.jspecify.annotations.NullMarked;
