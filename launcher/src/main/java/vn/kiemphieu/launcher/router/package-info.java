/** The one port: TLS, and routing by path prefix. */
@NullMarked
package vn.kiemphieu.launcher.router;

import org.jspecify.annotations.NullMarked;
