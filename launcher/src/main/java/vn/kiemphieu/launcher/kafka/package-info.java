/** The embedded Kafka broker. */
@NullMarked
package vn.kiemphieu.launcher.kafka;

import org.jspecify.annotations.NullMarked;
