package vn.kiemphieu.kit.journal;

/** The number of events that this service holds of one stream of a meeting. */
public record StreamPosition(String meeting, long seq) {}
