/** Who puts candidates forward, and how a nominee comes to be on the ballot (N1 to N5). */
@NullMarked
package vn.kiemphieu.registration.nominations;

import org.jspecify.annotations.NullMarked;
