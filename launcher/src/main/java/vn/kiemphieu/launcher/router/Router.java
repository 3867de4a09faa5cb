package vn.kiemphieu.launcher.router;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;
import vn.kiemphieu.launcher.folder.Keys;
import vn.kiemphieu.launcher.folder.Service;

/** The one port. The first segment of a path names the service that answers it. */
public final class Router implements AutoCloseable {
    /** The largest register, and room for the form around it. */
    private static final long BODY_LIMIT = 257L << 20;

    /** Each event stream holds a connection for as long as it lasts, and must never keep a vote waiting. */
    private static final int CONNECTIONS = 16_384;

    static {
        // Every address here is a number, and this resolver would open a UDP socket on every network of the machine.
        System.setProperty("vertx.disableDnsResolver", "true");
    }

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setUseDaemonThread(true)
            .setDisableTCCL(true)
            .setFileSystemOptions(
                    new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false)));
    private final HttpClient client = vertx.createHttpClient(
            new HttpClientOptions().setConnectTimeout(10_000).setMaxHeaderSize(64 << 10),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS));
    private final Map<Service, Integer> ports;
    private final Optional<Certificate> certificate;
    private final List<URI> urls;

    public Router(Listener listener, Keys keys, Map<Service, Integer> ports) throws IOException, InterruptedException {
        this.ports = ports;
        try {
            List<InetAddress> addresses = listener.addresses();
            certificate = listener.secure() && listener.certificate().isEmpty()
                    ? Optional.of(SelfSigned.ensure(keys, addresses))
                    : listener.certificate();
            int port = listen(listener);
            urls = addresses.stream()
                    .map(address -> url(listener.secure(), address, port))
                    .toList();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The addresses of the port, the one to use on this machine first. */
    public List<URI> urls() {
        return urls;
    }

    public Optional<Certificate> certificate() {
        return certificate;
    }

    private int listen(Listener listener) throws IOException, InterruptedException {
        HttpServerOptions options = new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false)
                .setTcpKeepAlive(true)
                .setAcceptBacklog(8192)
                .setMaxInitialLineLength(8192)
                .setMaxHeaderSize(20 << 10)
                .setMaxChunkSize(64 << 10);
        if (certificate.isPresent()) {
            options.setSsl(true).setKeyCertOptions(certificate.get().load(vertx));
        }
        String host = listener.address().getHostAddress();
        try {
            return vertx.createHttpServer(options)
                    .exceptionHandler(clientLeft -> {})
                    .requestHandler(this::route)
                    .listen(listener.port(), host)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get()
                    .actualPort();
        } catch (ExecutionException e) {
            String cause = String.valueOf(requireNonNull(e.getCause()).getMessage());
            String port = String.valueOf(listener.port());
            throw cause.contains("in use")
                    ? new Failure(Say.PORT_BUSY, port, host)
                    : new Failure(Say.CANNOT_LISTEN, port, host, cause);
        }
    }

    private void route(HttpServerRequest request) {
        String path = String.valueOf(request.path());
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length.strip()) > BODY_LIMIT) {
            Refusal.TOO_LARGE.send(request);
            return;
        } else if (path.equals("/")) {
            request.response()
                    .setStatusCode(302)
                    .putHeader("Location", "/registration/")
                    .end();
            return;
        }
        for (Map.Entry<Service, Integer> route : ports.entrySet()) {
            String prefix = "/" + route.getKey().id();
            if (path.equals(prefix) || path.startsWith(prefix + "/")) {
                new Exchange(request, route.getKey()).forward(client, route.getValue());
                return;
            }
        }
        Refusal.NOT_FOUND.send(request);
    }

    private static URI url(boolean secure, InetAddress address, int port) {
        try {
            return new URI(secure ? "https" : "http", null, address.getHostAddress(), port, null, null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        vertx.close()
                .toCompletionStage()
                .toCompletableFuture()
                .completeOnTimeout(null, 3, TimeUnit.SECONDS)
                .join();
    }
}
