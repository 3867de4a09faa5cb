package vn.kiemphieu.tally.order;

import vn.kiemphieu.core.event.Source;

/** An event's place. For the tally's events {@code seq} is the order in which this service stored them. */
public record Place(Source stream, long seq) {}
