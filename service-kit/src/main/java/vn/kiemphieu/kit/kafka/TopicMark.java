package vn.kiemphieu.kit.kafka;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;

/** How much of a topic its one writer knows Kafka to hold, by which the writer tells that Kafka has lost some of it. */
public final class TopicMark {
    private final String topic;
    private final Uuid id;
    private final Map<TopicPartition, Long> ends;
    private long movedAt = System.nanoTime();

    public TopicMark(String topic, Broker.Extent scanned) {
        this.topic = topic;
        id = scanned.id();
        ends = new HashMap<>(scanned.ends());
    }

    /** False if the record went to an offset that was taken before, so the tail is gone or the order is broken. */
    public boolean advance(RecordMetadata stored) {
        movedAt = System.nanoTime();
        Long end = ends.put(new TopicPartition(topic, stored.partition()), stored.offset() + 1);
        return end == null || stored.offset() >= end;
    }

    public boolean isContradictedBy(Watch.Sighting sighting) {
        Broker.Extent seen = sighting.of(topic);
        return !seen.id().equals(id)
                || (sighting.askedAt() - movedAt > 0
                        && ends.entrySet().stream()
                                .anyMatch(end -> seen.ends().getOrDefault(end.getKey(), 0L) < end.getValue()));
    }
}
