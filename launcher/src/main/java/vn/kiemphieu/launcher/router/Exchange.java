package vn.kiemphieu.launcher.router;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.RequestOptions;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import vn.kiemphieu.launcher.folder.Service;
import vn.kiemphieu.launcher.processes.Ports;

/** One request passed to a service and its answer passed back, both as streams, at the slower side's pace. */
record Exchange(HttpServerRequest request, Service service) {
    private static final Set<String> HOP_BY_HOP = Set.of(
            "connection",
            "keep-alive",
            "proxy-authorization",
            "proxy-connection",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade",
            "http2-settings",
            "expect");

    private static final Pattern CLAIMED_ADDRESS =
            Pattern.compile("forwarded|x-forwarded-.*|x-real-ip", Pattern.CASE_INSENSITIVE);

    void forward(HttpClient client, int port) {
        request.pause();
        RequestOptions options = new RequestOptions()
                .setHost(Ports.LOOPBACK)
                .setPort(port)
                .setMethod(request.method())
                .setURI(request.query() == null ? request.path() : request.path() + "?" + request.query())
                .setHeaders(headers());
        client.request(options).onSuccess(this::send).onFailure(error -> fail());
    }

    /** Sign-in is throttled by address, so what a client claims about its own is dropped. */
    private MultiMap headers() {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap();
        copy(request.headers(), headers);
        headers.names().stream()
                .filter(name -> CLAIMED_ADDRESS.matcher(name).matches())
                .toList()
                .forEach(headers::remove);
        headers.set("X-Forwarded-For", request.remoteAddress().hostAddress());
        headers.set("X-Forwarded-Proto", request.isSSL() ? "https" : "http");
        if (headers.contains("Host")) {
            headers.set("X-Forwarded-Host", headers.get("Host"));
        }
        return headers;
    }

    private void send(HttpClientRequest inner) {
        inner.exceptionHandler(reportedThroughTheResponse -> {});
        if (request.response().closed()) {
            inner.reset();
            return;
        }
        request.response().closeHandler(closed -> inner.connection().close());
        inner.response().onSuccess(this::answer).onFailure(error -> fail());
        if (request.headers().contains("Transfer-Encoding")) {
            inner.setChunked(true);
        }
        if (request.headers().contains("Expect", "100-continue", true)) {
            request.response().writeContinue();
        }
        // Half an upload must not be ended as if it were whole.
        request.pipe().endOnFailure(false).to(inner).onFailure(error -> discardBody());
    }

    private void answer(HttpClientResponse inner) {
        HttpServerResponse response = request.response().setStatusCode(inner.statusCode());
        copy(inner.headers(), response.headers());
        if (!inner.headers().contains("Content-Length") && inner.statusCode() != 204 && inner.statusCode() != 304) {
            // The head goes out at once: an event stream may have nothing to say for a long time.
            response.setChunked(true).write("");
        }
        inner.pipe().endOnFailure(false).to(response).onComplete(done -> {
            if (done.failed()) {
                request.connection().close();
            } else if (!request.isEnded()) {
                // The service answered without waiting for the rest of the body.
                discardBody();
                inner.request().connection().close();
            }
        });
    }

    private void fail() {
        discardBody();
        if (!request.response().closed()) {
            Refusal.SERVICE_UNAVAILABLE.send(request, service.id());
        }
    }

    /** Most clients read no answer until they have sent everything. */
    private void discardBody() {
        if (!request.isEnded()) {
            request.handler(null).endHandler(null).resume();
        }
    }

    private static void copy(MultiMap from, MultiMap to) {
        for (Map.Entry<String, String> header : from) {
            if (!HOP_BY_HOP.contains(header.getKey().toLowerCase(Locale.ROOT))) {
                to.add(header.getKey(), header.getValue());
            }
        }
    }
}
