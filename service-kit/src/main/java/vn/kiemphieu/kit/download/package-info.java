/** Documents as HTTP answers, for the services that also depend on the papers module. */
@NullMarked
package vn.kiemphieu.kit.download;

import org.jspecify.annotations.NullMarked;
