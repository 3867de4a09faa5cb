/** The relay from a service's journal to Kafka, and the inbox from Kafka to its journal. */
@NullMarked
package vn.kiemphieu.kit.kafka;

import org.jspecify.annotations.NullMarked;
