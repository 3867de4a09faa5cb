package vn.kiemphieu.launcher.router;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import vn.kiemphieu.launcher.folder.Keys;

/** The installation's own certificate. It is kept while it fits, so that browsers need to accept it only once. */
public final class SelfSigned {
    private SelfSigned() {}

    public static Certificate ensure(Keys keys, List<InetAddress> addresses) throws IOException {
        Certificate certificate =
                new Certificate(keys.folder().resolve("tls.crt"), keys.folder().resolve("tls.key"));
        if (Files.notExists(certificate.chain())
                || Files.notExists(certificate.key())
                || !fits(certificate.leaf(), addresses)) {
            generate(certificate, addresses);
        }
        return certificate;
    }

    private static boolean fits(X509Certificate certificate, List<InetAddress> addresses) {
        try {
            certificate.checkValidity(Date.from(Instant.now().plus(Duration.ofDays(30))));
            List<String> named = certificate.getSubjectAlternativeNames().stream()
                    .map(name -> String.valueOf(name.get(1)))
                    .toList();
            return addresses.stream().map(InetAddress::getHostAddress).allMatch(named::contains);
        } catch (GeneralSecurityException expiring) {
            return false;
        }
    }

    private static void generate(Certificate certificate, List<InetAddress> addresses) throws IOException {
        KeyPair pair = Keys.pair("EC", 256);
        X500Name name = new X500Name("CN=Kiemphieu");
        GeneralName[] names = Stream.concat(
                        Stream.of(new GeneralName(GeneralName.dNSName, "localhost")),
                        addresses.stream()
                                .map(address -> new GeneralName(
                                        GeneralName.iPAddress, new DEROctetString(address.getAddress()))))
                .toArray(GeneralName[]::new);
        // Apple's devices refuse a certificate that lasts more than 825 days.
        var builder = new X509v3CertificateBuilder(
                        name,
                        new BigInteger(127, new SecureRandom()),
                        inDays(-2),
                        inDays(800),
                        name,
                        SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()))
                .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth));
        try {
            byte[] signed = builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate()))
                    .getEncoded();
            Files.deleteIfExists(certificate.chain());
            Keys.writePem(certificate.key(), "PRIVATE KEY", pair.getPrivate().getEncoded());
            Keys.writePem(certificate.chain(), "CERTIFICATE", signed);
        } catch (OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Time inDays(int days) {
        return new Time(Date.from(Instant.now().plus(Duration.ofDays(days))), Locale.ROOT);
    }
}
