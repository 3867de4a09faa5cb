/** The four services as processes, and what each is given at its start. */
@NullMarked
package vn.kiemphieu.launcher.services;

import org.jspecify.annotations.NullMarked;
