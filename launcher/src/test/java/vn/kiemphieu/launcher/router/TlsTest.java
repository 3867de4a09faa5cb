package vn.kiemphieu.launcher.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.launcher.folder.Keys;

class TlsTest {
    private static final List<InetAddress> LOOPBACK = List.of(InetAddress.getLoopbackAddress());

    @TempDir
    Path folder;

    @Test
    void aGeneratedCertificateServesItsAddressAndIsKept() throws Exception {
        String fingerprint = served(Optional.empty()).fingerprint();
        assertThat(served(Optional.empty()).fingerprint()).isEqualTo(fingerprint);
    }

    @Test
    void aNewAddressGetsANewCertificate() throws Exception {
        String fingerprint = SelfSigned.ensure(new Keys(folder), LOOPBACK).fingerprint();
        List<InetAddress> moved = List.of(InetAddress.getByAddress(new byte[] {127, 0, 0, 2}));
        assertThat(SelfSigned.ensure(new Keys(folder), moved).fingerprint()).isNotEqualTo(fingerprint);
    }

    @Test
    void aGivenCertificateIsServedOnlyWithItsOwnKey(@TempDir Path one, @TempDir Path two) throws Exception {
        Certificate given = SelfSigned.ensure(new Keys(one), LOOPBACK);
        Certificate other = SelfSigned.ensure(new Keys(two), LOOPBACK);
        assertThat(served(Optional.of(given))).isEqualTo(given);
        assertThatThrownBy(() -> served(Optional.of(new Certificate(given.chain(), other.key()))))
                .hasMessageContaining("does not belong");
        assertThatThrownBy(() -> served(Optional.of(new Certificate(given.key(), given.chain()))))
                .hasMessageContaining("in PEM");
    }

    /** Makes one request over TLS, trusting only the certificate that the router says it uses. */
    private Certificate served(Optional<Certificate> given) throws Exception {
        try (Router router = new Router(new Listener(LOOPBACK.get(0), 0, true, given), new Keys(folder), Map.of())) {
            Certificate certificate = router.certificate().orElseThrow();
            ApiClient client = new ApiClient(
                    ApiClient.http().sslContext(certificate.trust()).build(),
                    router.urls().get(0),
                    Map.of());
            assertThat(client.url()).hasScheme("https");
            assertThat(client.send("GET", "/", null).status()).isEqualTo(302);
            return certificate;
        }
    }
}
