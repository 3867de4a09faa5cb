/** One event, one line of JSON: the same bytes in PostgreSQL, in Kafka and in an export. */
@NullMarked
package vn.kiemphieu.log;

import org.jspecify.annotations.NullMarked;
