package vn.kiemphieu.registration.checkin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.Startup;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import vn.kiemphieu.kit.KitConfig;

/** The address that a card sends a phone to. A mistyped setting stops the start, before any card is printed. */
@Startup
@Singleton
public class PublicAddress {
    /** Leaves room in a QR code for the page and the secret. */
    private static final int LONGEST = 300;

    private static final Pattern THIS_MACHINE =
            Pattern.compile("(?i)(.*\\.)?localhost\\.?|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[[0:]*1?]");

    private final Optional<URI> configured;

    PublicAddress(KitConfig config) {
        configured = config.publicUrl()
                .map(url -> parse(url)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "KIEMPHIEU_PUBLIC_URL must be an address with no path, such as https://dhcd.example.vn, and not "
                                        + url)));
    }

    /** Empty for a loopback address, which on a phone would mean the phone itself. */
    public Optional<String> of(HttpServerRequest request) {
        return configured
                .or(() -> parse(forwarded(request, "X-Forwarded-Proto", request.scheme()) + "://"
                        + forwarded(request, "X-Forwarded-Host", requireNonNullElse(request.getHeader("Host"), ""))))
                .filter(url ->
                        !THIS_MACHINE.matcher(requireNonNull(url.getHost())).matches())
                .map(url -> url.getScheme() + "://" + url.getRawAuthority());
    }

    /** Of several proxies' values, the first is the one that the browser used. */
    private static String forwarded(HttpServerRequest request, String header, String otherwise) {
        return requireNonNullElse(request.getHeader(header), otherwise)
                .split(",", 2)[0]
                .strip();
    }

    private static Optional<URI> parse(String text) {
        try {
            URI url = new URI(text.strip());
            return Optional.of(url)
                    .filter(parsed -> text.length() <= LONGEST
                            && text.strip().matches("(?i)https?://[^/?#@]+/?")
                            && parsed.getHost() != null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
