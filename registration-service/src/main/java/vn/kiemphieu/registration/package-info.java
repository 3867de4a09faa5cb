/** The registration service: who may vote, who is present, and every step of the chair's. */
@NullMarked
package vn.kiemphieu.registration;

import org.jspecify.annotations.NullMarked;
