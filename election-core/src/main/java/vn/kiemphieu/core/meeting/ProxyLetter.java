package vn.kiemphieu.core.meeting;

import org.jspecify.annotations.Nullable;

/** A holder's written authority for a proxy. {@code proxyHolder} is the proxy's own code, if they are a holder. */
public record ProxyLetter(
        String id,
        String holder,
        long shares,
        String proxyName,
        @Nullable String proxyHolder) {}
