/** The one JSON mapping of the log and the API. */
@NullMarked
package vn.kiemphieu.log.json;

import org.jspecify.annotations.NullMarked;
