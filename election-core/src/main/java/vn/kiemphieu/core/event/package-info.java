/** The events of the log. Their names and fields are permanent: logs are kept for years. */
@NullMarked
package vn.kiemphieu.core.event;

import org.jspecify.annotations.NullMarked;
