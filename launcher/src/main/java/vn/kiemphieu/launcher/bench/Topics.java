package vn.kiemphieu.launcher.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.installation.Addresses;
import vn.kiemphieu.launcher.kafka.Login;
import vn.kiemphieu.log.Line;

/** Kafka with nothing in front of it. */
record Topics(Map<String, String> settings) {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    static Topics of(DataFolder folder) throws IOException {
        return new Topics(new Login(folder.keys().kafkaPassword())
                .ofClient(Addresses.read(folder).orElseThrow().kafka()));
    }

    /** Publishes lines with the two headers that an inbox reads. */
    static final class Publisher implements AutoCloseable {
        private final KafkaProducer<byte[], byte[]> producer;
        private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

        private Publisher(Map<String, Object> settings) {
            settings.put("batch.size", 1 << 17);
            settings.put("linger.ms", 20);
            producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
        }

        void publish(Line line) {
            Recorded event = line.recorded();
            var record =
                    new ProducerRecord<>(topic(event.stream()), event.meeting().getBytes(UTF_8), line.bytes());
            record.headers()
                    .add("ce_id", event.hash().getBytes(UTF_8))
                    .add("ce_sequence", Long.toString(event.seq()).getBytes(UTF_8));
            var unused = producer.send(record, (stored, error) -> failure.compareAndSet(null, error));
        }

        @Override
        public void close() {
            producer.close();
            Exception error = failure.get();
            if (error != null) {
                throw Failure.of(error);
            }
        }
    }

    Publisher publisher() {
        return new Publisher(new HashMap<>(settings));
    }

    /** Reads the topics that the tally reads, from end to end, and parses nothing. */
    double readingRate() {
        try (var consumer = new KafkaConsumer<>(
                new HashMap<String, Object>(settings), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = Arrays.stream(Source.values())
                    .filter(Source::chained)
                    .flatMap(stream -> consumer.partitionsFor(topic(stream)).stream())
                    .map(part -> new TopicPartition(part.topic(), part.partition()))
                    .toList();
            consumer.assign(partitions);
            long records = consumer.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            consumer.seekToBeginning(partitions);
            long began = System.nanoTime();
            for (long unread = records; unread > 0; ) {
                int read = consumer.poll(PATIENCE).count();
                if (read == 0) {
                    throw new Failure(BenchText.NO_ANSWER, PATIENCE.toSeconds());
                }
                unread -= read;
            }
            return records * 1000.0 / Figure.millisSince(began);
        }
    }

    private static String topic(Source stream) {
        return "kiemphieu." + Names.of(stream);
    }
}
