/** The record-date register: its import, its search, and the holders' details that stay off the log. */
@NullMarked
package vn.kiemphieu.registration.register;

import org.jspecify.annotations.NullMarked;
