/** Proxy letters that are registered before their proxy arrives (A2). */
@NullMarked
package vn.kiemphieu.registration.proxies;

import org.jspecify.annotations.NullMarked;
