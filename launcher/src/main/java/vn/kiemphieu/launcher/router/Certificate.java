package vn.kiemphieu.launcher.router;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;

/** A certificate chain and its private key, both in PEM. */
public record Certificate(Path chain, Path key) {
    public X509Certificate leaf() throws IOException {
        try (InputStream in = Files.newInputStream(chain)) {
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
        } catch (GeneralSecurityException e) {
            throw new Failure(Say.BAD_CERTIFICATE, chain, key, String.valueOf(e.getMessage()));
        }
    }

    /** The SHA-256 that a browser shows for it. */
    public String fingerprint() throws IOException {
        try {
            return HexFormat.ofDelimiter(":")
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(leaf().getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A client's TLS that trusts this certificate and no other. */
    public SSLContext trust() throws IOException {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            store.setCertificateEntry("kiemphieu", leaf());
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Refuses a key of another certificate now; otherwise every browser would fail later, and say little. */
    PemKeyCertOptions load(Vertx vertx) throws IOException {
        X509Certificate leaf = leaf();
        PemKeyCertOptions options = new PemKeyCertOptions()
                .setCertValue(Buffer.buffer(Files.readAllBytes(chain)))
                .setKeyValue(Buffer.buffer(Files.readAllBytes(key)));
        boolean matches;
        try {
            KeyStore store = options.loadKeyStore(vertx);
            PrivateKey secret = (PrivateKey)
                    store.getKey(store.aliases().nextElement(), KeyStoreHelper.DUMMY_PASSWORD.toCharArray());
            Signature signature =
                    Signature.getInstance(secret.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
            signature.initSign(secret);
            byte[] signed = signature.sign();
            signature.initVerify(leaf.getPublicKey());
            matches = signature.verify(signed);
        } catch (Exception e) {
            throw new Failure(Say.BAD_CERTIFICATE, chain, key, String.valueOf(e.getMessage()));
        }
        if (!matches) {
            throw new Failure(Say.KEY_MISMATCH, key, chain);
        }
        return options;
    }
}
