package vn.kiemphieu.kit.journal;

import vn.kiemphieu.core.event.Source;

/** A line as it came from Kafka, with what its headers claim, so that a repeat can be skipped unread. */
@SuppressWarnings("ArrayRecordComponent") // Deliveries are never compared, and a copy of each would be wasted.
public record Delivery(Source stream, long seq, String hash, byte[] bytes) {}
