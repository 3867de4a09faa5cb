package vn.kiemphieu.kit.journal;

import java.time.Instant;
import vn.kiemphieu.core.event.Source;

/**
 * A row of the event table.
 *
 * @param position its place in this service's journal of the meeting
 * @param seq its place in its stream; for the tally's events, the order in which this service stored them
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a copy of each would be wasted.
public record StoredLine(
        long position, Source stream, long seq, String type, Instant time, String hash, byte[] bytes) {}
