package vn.kiemphieu.core.event;

/** The last event of a stream, at some moment. */
public record StreamHead(Source stream, long seq, String hash) {}
