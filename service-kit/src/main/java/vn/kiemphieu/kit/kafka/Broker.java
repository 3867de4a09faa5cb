package vn.kiemphieu.kit.kafka;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.kit.KitConfig;

/** What Kafka really holds. Every method fails within seconds while it is down. */
@Singleton
public final class Broker {
    /** A topic's identity, which changes when Kafka's data is lost, and where each of its partitions ends. */
    public record Extent(Uuid id, Map<TopicPartition, Long> ends) {}

    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final List<String> TOPICS = Stream.concat(
                    Arrays.stream(Source.values()).map(Records::topic), Stream.of(Records.PUBLIC_TOPIC))
            .toList();

    private final Map<String, Object> settings;
    private final int partitions;
    private @Nullable Admin admin;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> settings, KitConfig config) {
        this.settings = new HashMap<>(settings);
        this.settings.put("default.api.timeout.ms", (int) PATIENCE.toMillis());
        this.settings.put("request.timeout.ms", (int) PATIENCE.toMillis());
        // Closing a consumer waits for its last fetch.
        this.settings.put("fetch.max.wait.ms", 20);
        partitions = config.partitions();
    }

    /** Creates any topic that is missing, and describes them all by name. */
    Map<String, Extent> extents() throws ExecutionException, InterruptedException {
        createMissing();
        Collection<TopicDescription> topics =
                admin().describeTopics(TOPICS).allTopicNames().get().values();
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        Map<String, Extent> extents = new HashMap<>();
        for (TopicDescription topic : topics) {
            extents.put(topic.name(), new Extent(topic.topicId(), new HashMap<>()));
            topic.partitions()
                    .forEach(part ->
                            wanted.put(new TopicPartition(topic.name(), part.partition()), OffsetSpec.latest()));
        }
        admin().listOffsets(wanted)
                .all()
                .get()
                .forEach((partition, end) ->
                        requireNonNull(extents.get(partition.topic())).ends().put(partition, end.offset()));
        return extents;
    }

    /** Reads a topic from its beginning to its present end, with a consumer of its own, and returns that end. */
    public Extent scan(String topic, Consumer<ConsumerRecord<String, byte[]>> reader)
            throws ExecutionException, InterruptedException {
        Extent extent = requireNonNull(extents().get(topic));
        Map<TopicPartition, Long> unread = new HashMap<>(extent.ends());
        unread.values().removeIf(end -> end == 0);
        if (unread.isEmpty()) {
            return extent;
        }
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(unread.keySet());
            consumer.seekToBeginning(unread.keySet());
            while (!unread.isEmpty()) {
                var records = consumer.poll(PATIENCE);
                if (records.isEmpty()) {
                    throw new ExecutionException(new TimeoutException("Kafka stopped answering"));
                }
                records.forEach(reader);
                unread.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
            }
        }
        return extent;
    }

    private void createMissing() throws ExecutionException, InterruptedException {
        Set<String> present = admin().listTopics().names().get();
        for (String name : TOPICS) {
            if (!present.contains(name)) {
                create(name);
            }
        }
    }

    private void create(String name) throws ExecutionException, InterruptedException {
        NewTopic topic = new NewTopic(name, Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "retention.ms",
                        "-1",
                        "retention.bytes",
                        "-1",
                        "max.message.bytes",
                        Integer.toString(16 << 20)));
        try {
            admin().createTopics(List.of(topic)).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(settings);
        }
        return admin;
    }

    synchronized void close(@Observes ShutdownEvent shutdown) {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
