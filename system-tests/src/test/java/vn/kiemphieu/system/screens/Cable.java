package vn.kiemphieu.system.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** The network between a browser and the system, on loopback, which a test can break and mend. */
final class Cable implements AutoCloseable {
    enum State {
        SOUND,
        /** Connections stay open and carry nothing, as when a cable is pulled. */
        SILENT,
        /** Every request gets 503, as from the router while a service restarts. */
        REFUSING
    }

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
    private final AtomicInteger refusedFeeds = new AtomicInteger();
    private volatile State state = State.SOUND;

    Cable(URI system) throws IOException {
        threads.execute(() -> untilClosed(() -> {
            while (true) {
                Socket browser = server.accept();
                sockets.add(browser);
                threads.execute(() -> untilClosed(() -> serve(browser, system)));
            }
        }));
    }

    String url() {
        return "http://127.0.0.1:" + server.getLocalPort();
    }

    int refusedFeeds() {
        return refusedFeeds.get();
    }

    void become(State next) throws IOException {
        state = next;
        if (next == State.REFUSING) {
            hangUp();
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        hangUp();
        threads.shutdown();
    }

    private void serve(Socket browser, URI system) throws IOException {
        if (state == State.REFUSING) {
            refuse(browser);
            return;
        }
        Socket behind = new Socket(system.getHost(), system.getPort());
        sockets.add(behind);
        threads.execute(() -> untilClosed(() -> carry(behind, browser)));
        carry(browser, behind);
    }

    private void refuse(Socket browser) throws IOException {
        try (browser) {
            BufferedReader request = new BufferedReader(new InputStreamReader(browser.getInputStream(), UTF_8));
            for (String line = request.readLine(); line != null && !line.isEmpty(); line = request.readLine()) {
                if (line.contains("/events ")) {
                    refusedFeeds.incrementAndGet();
                }
            }
            browser.getOutputStream()
                    .write("HTTP/1.1 503 Unavailable\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
        }
    }

    private void carry(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            byte[] bytes = new byte[16_384];
            for (int count; (count = from.getInputStream().read(bytes)) >= 0; ) {
                if (state == State.SOUND) {
                    to.getOutputStream().write(bytes, 0, count);
                }
            }
        }
    }

    private void hangUp() throws IOException {
        for (Socket socket; (socket = sockets.poll()) != null; ) {
            socket.close();
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void untilClosed(Work work) {
        try {
            work.run();
        } catch (IOException closed) {
            // Closing a socket is how its work is stopped.
        }
    }
}
