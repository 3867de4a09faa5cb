package vn.kiemphieu.kit.access;

import io.vertx.core.http.HttpServerRequest;

/** Where a request came from. */
public final class ClientAddress {
    private ClientAddress() {}

    /** The last address is the one that the front router added. The client can write any before it. */
    public static String of(HttpServerRequest request) {
        String forwarded = request.getHeader("X-Forwarded-For");
        return forwarded == null
                ? request.remoteAddress().hostAddress()
                : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
    }
}
