/** The embedded PostgreSQL, and the services' databases in it. */
@NullMarked
package vn.kiemphieu.launcher.postgres;

import org.jspecify.annotations.NullMarked;
