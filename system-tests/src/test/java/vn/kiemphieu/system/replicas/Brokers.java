package vn.kiemphieu.system.replicas;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import vn.kiemphieu.launcher.processes.Children;
import vn.kiemphieu.launcher.processes.Ports;
import vn.kiemphieu.launcher.router.Certificate;
import vn.kiemphieu.system.harness.Launched;

/** Three Kafka processes that keep three copies of everything. Services reach them by TLS and SCRAM alone. */
final class Brokers {

    private static final String SETTINGS = """
            process.roles=broker,controller
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=INNER
            listener.security.protocol.map=CLIENTS:SASL_SSL,INNER:PLAINTEXT,CONTROLLER:PLAINTEXT
            sasl.enabled.mechanisms=SCRAM-SHA-512
            listener.name.clients.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
            ssl.keystore.type=PEM
            auto.create.topics.enable=false
            default.replication.factor=3
            min.insync.replicas=2
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            log.cleaner.dedupe.buffer.size=4194304
            broker.heartbeat.interval.ms=500
            broker.session.timeout.ms=6000
            """;

    private record Node(int id, String clients, String inner, String controller) {}

    private final List<Node> nodes = IntStream.range(0, 3)
            .mapToObj(id -> new Node(id, address(), address(), address()))
            .toList();
    private final List<Process> processes = new ArrayList<>();

    Brokers(Path root, Children children, Certificate certificate, Map<String, String> passwords) throws Exception {
        Path keys = Files.writeString(
                root.resolve("broker.pem"),
                Files.readString(certificate.key()) + Files.readString(certificate.chain()));
        String cluster = Uuid.randomUuid().toString();
        List<String> users = passwords.entrySet().stream()
                .map(user -> "SCRAM-SHA-512=[name=%s,password=%s]".formatted(user.getKey(), user.getValue()))
                .toList();
        for (Node node : nodes) {
            String name = "kafka-" + node.id();
            String data = root.resolve(name).toString();
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                    .setNodeId(node.id())
                    .setClusterId(cluster)
                    .setControllerListenerName("CONTROLLER")
                    .setMetadataLogDirectory(data)
                    .setDirectories(List.of(data))
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setScramArguments(users)
                    .run();
            List<String> command = children.java(name, "384m", Map.of());
            command.addAll(List.of(
                    "-cp",
                    Launched.CHECKOUT.resolve("launcher/target/launcher.jar").toString(),
                    "kafka.Kafka",
                    settings(node, data, keys).toString()));
            processes.add(children.start(name, command, Map.of()));
        }
    }

    String forServices() {
        return joined(id -> nodes.get(id).clients());
    }

    Admin admin() {
        return Admin.create(
                Map.of("bootstrap.servers", joined(id -> nodes.get(id).inner())));
    }

    Process process(int id) {
        return processes.get(id);
    }

    private Path settings(Node node, String data, Path keys) throws IOException {
        String listeners = "CLIENTS://" + node.clients() + ",INNER://" + node.inner();
        return Files.writeString(
                Path.of(data + ".properties"),
                SETTINGS
                        + String.join(
                                "\n",
                                "node.id=" + node.id(),
                                "log.dirs=" + data,
                                "ssl.keystore.location=" + keys,
                                "listeners=" + listeners + ",CONTROLLER://" + node.controller(),
                                "advertised.listeners=" + listeners,
                                "controller.quorum.voters="
                                        + joined(id -> id + "@" + nodes.get(id).controller())));
    }

    private String joined(IntFunction<String> each) {
        return IntStream.range(0, nodes.size()).mapToObj(each).collect(Collectors.joining(","));
    }

    private static String address() {
        return Ports.LOOPBACK + ":" + Ports.free();
    }
}
