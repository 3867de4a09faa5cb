package vn.kiemphieu.system.harness;

import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** PostgreSQL and Kafka in Docker, for -Pcontainers. Testcontainers removes them when the run ends. */
final class Containers {
    private Containers() {}

    /** Returns the variables that make the launcher use them in place of its own. */
    static Map<String, String> start() {
        PostgreSQLContainer postgres =
                new PostgreSQLContainer("postgres:17").withCommand("postgres", "-c", "max_connections=200");
        KafkaContainer kafka =
                new KafkaContainer("apache/kafka:4.1.2").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        postgres.start();
        kafka.start();
        return Map.of(
                "KIEMPHIEU_POSTGRES",
                "postgresql://%s:%s@%s:%d"
                        .formatted(
                                postgres.getUsername(),
                                postgres.getPassword(),
                                postgres.getHost(),
                                postgres.getFirstMappedPort()),
                "KIEMPHIEU_KAFKA",
                kafka.getBootstrapServers());
    }
}
