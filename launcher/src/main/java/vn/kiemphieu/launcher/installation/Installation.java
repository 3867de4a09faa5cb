package vn.kiemphieu.launcher.installation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.launcher.kafka.KafkaPart;
import vn.kiemphieu.launcher.kafka.Login;
import vn.kiemphieu.launcher.postgres.Cluster;
import vn.kiemphieu.launcher.postgres.PostgresPart;
import vn.kiemphieu.launcher.processes.Part;
import vn.kiemphieu.launcher.processes.Ports;
import vn.kiemphieu.launcher.processes.Supervisor;
import vn.kiemphieu.launcher.router.Listener;
import vn.kiemphieu.launcher.router.Router;
import vn.kiemphieu.launcher.services.AdminPassword;
import vn.kiemphieu.launcher.services.ServicePart;
import vn.kiemphieu.launcher.services.Surroundings;

/** A running system: PostgreSQL, Kafka and the four services, behind one port. */
public final class Installation implements AutoCloseable {
    private final Session session;
    private final Router router;
    private final AdminPassword admin;
    private final Cluster postgres;
    private final Addresses addresses;
    private final Surroundings around;

    /** Returns when every part is ready. If one cannot start, it stops the others and throws {@link Failure}. */
    public static Installation start(Settings settings, Console console) throws IOException, InterruptedException {
        return start(settings, console, EnumSet.allOf(Service.class));
    }

    /** Starts only these services. The others can be {@linkplain #add added} later. */
    public static Installation start(Settings settings, Console console, Set<Service> wanted)
            throws IOException, InterruptedException {
        Session session = new Session(settings.folder(), console);
        try {
            return new Installation(session, settings, console, wanted);
        } catch (IOException | InterruptedException | RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private Installation(Session session, Settings settings, Console console, Set<Service> wanted)
            throws IOException, InterruptedException {
        this.session = session;
        DataFolder folder = settings.folder();
        if (Files.exists(folder.restoring())) {
            throw new Failure(Say.HALF_RESTORED, folder.root());
        }
        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            ports.put(service, Ports.free());
        }
        // The port first: if it is busy, nothing has been started in vain.
        router = new Router(settings.listener(), folder.keys(), ports);
        session.atEnd(router::close);

        admin = new AdminPassword(folder.keys(), settings.environment(), console);

        List<Part> database = new ArrayList<>();
        Optional<Cluster> external = settings.variable("KIEMPHIEU_POSTGRES").map(Cluster::parse);
        if (external.isPresent()) {
            postgres = external.get();
        } else {
            PostgresPart embedded = new PostgresPart(folder, console);
            database.add(embedded);
            postgres = embedded.cluster();
        }
        List<Part> all = new ArrayList<>();
        String kafka = settings.variable("KIEMPHIEU_KAFKA").orElseGet(() -> {
            KafkaPart embedded = new KafkaPart(folder, settings.environment(), console);
            all.add(embedded);
            return embedded.address();
        });
        Map<String, String> kafkaClient = settings.variable("KIEMPHIEU_KAFKA").isPresent()
                ? Map.of("bootstrap.servers", kafka)
                : new Login(folder.keys().kafkaPassword()).ofClient(kafka);
        around = new Surroundings(folder, postgres, kafkaClient, admin, settings.environment());
        List<ServicePart> services = ports.entrySet().stream()
                .filter(port -> wanted.contains(port.getKey()))
                .map(port -> new ServicePart(port.getKey(), port.getValue(), around))
                .toList();
        addresses = new Addresses(router.urls().get(0), postgres.address(), kafka, ports);
        addresses.write(folder);

        console.say(Say.STARTING, folder.root());
        Supervisor supervisor = session.supervisor();
        // Kafka starts while a new installation's keys are made, which can take seconds.
        all.forEach(supervisor::watch);
        folder.keys().ensure(Files.exists(folder.postgres()));
        database.forEach(supervisor::watch);
        supervisor.awaitReady(database);
        services.forEach(supervisor::watch);
        all.addAll(services);
        supervisor.awaitReady(all);
        announce(settings.listener(), console);
        session.atEnd(() -> console.say(Say.STOPPING));
    }

    /** Starts a service that was left out, and returns when it is ready. */
    public void add(Service service) throws InterruptedException {
        Part part = new ServicePart(service, requireNonNull(addresses.ports().get(service)), around);
        session.supervisor().watch(part);
        session.supervisor().awaitReady(List.of(part));
    }

    public URI url() {
        return addresses.url();
    }

    public Addresses addresses() {
        return addresses;
    }

    public Cluster postgres() {
        return postgres;
    }

    /** The password of {@code admin}, provided that it was given in the settings or set by this start. */
    public String adminPassword() {
        return admin.value();
    }

    /** A client of the one port that has not signed in yet. */
    public ApiClient client() throws IOException {
        HttpClient.Builder http = ApiClient.http();
        if (router.certificate().isPresent()) {
            http.sslContext(router.certificate().get().trust());
        }
        return new ApiClient(http.build(), url(), Map.of());
    }

    /** Returns after Ctrl-C or SIGTERM has stopped everything. */
    public void awaitStop() throws InterruptedException {
        session.awaitEnd();
    }

    @Override
    public void close() {
        session.close();
    }

    private void announce(Listener listener, Console console) throws IOException {
        if (listener.certificate().isEmpty() && router.certificate().isPresent()) {
            console.say(Say.GENERATED_CERTIFICATE, router.certificate().get().fingerprint());
        } else if (!listener.secure() && !listener.address().isLoopbackAddress()) {
            console.warn(Say.PLAIN_HTTP.with());
        }
        console.say(Say.READY, url());
        router.urls().stream().skip(1).forEach(other -> console.say(Say.OTHER_ADDRESS, other));
    }
}
