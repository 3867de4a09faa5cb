/** Each service's copy of a meeting: its own events and those it has received, in the order that it applied them. */
@NullMarked
package vn.kiemphieu.kit.journal;

import org.jspecify.annotations.NullMarked;
