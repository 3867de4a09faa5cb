/** Staff accounts and signing in. */
@NullMarked
package vn.kiemphieu.registration.staff;

import org.jspecify.annotations.NullMarked;
