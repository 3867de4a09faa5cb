package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** As much of an OpenID provider as a service meets: its keys on loopback, and tokens in Keycloak's shape. */
final class CompanyProvider implements AutoCloseable {

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    /** Null while the provider is down. */
    private volatile PublicJsonWebKey published;

    CompanyProvider() throws IOException {
        server.createContext("/keys", exchange -> {
            PublicJsonWebKey key = published;
            byte[] body = (key == null ? "down" : new JsonWebKeySet(key).toJson()).getBytes(UTF_8);
            exchange.sendResponseHeaders(key == null ? 503 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void publish(PublicJsonWebKey key) {
        published = key;
    }

    JwtClaims claims(String user, String... roles) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer());
        claims.setAudience("account", "kiemphieu");
        claims.setSubject(UUID.randomUUID().toString());
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("preferred_username", user);
        claims.setClaim("name", "Phạm Quốc Dũng");
        claims.setClaim("realm_access", Map.of("roles", List.of(roles)));
        claims.setClaim("https://example.com/meetings", List.of("*"));
        return claims;
    }

    static String signed(JwtClaims claims, PublicJsonWebKey key) throws JoseException {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setKey(key.getPrivateKey());
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setAlgorithmHeaderValue(key.getKeyType().equals("EC") ? "ES256" : "RS256");
        return signature.getCompactSerialization();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
