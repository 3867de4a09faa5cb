package vn.kiemphieu.kit.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import vn.kiemphieu.core.staff.Role;

/** The roles that may call a route. A route with none of this, {@link AnyRole} and {@link NoAccount} is closed to all. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allowed {
    Role[] value();
}
