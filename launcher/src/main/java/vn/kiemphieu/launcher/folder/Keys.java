package vn.kiemphieu.launcher.folder;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.console.Say;

/** The secrets of one installation. */
public record Keys(Path folder) {
    /** What the services read. Logs are signed and sealed with these, so a backup holds them and none is ever renewed. */
    public static final List<String> OF_SERVICES =
            List.of("signing.pem", "signing.pub.pem", "token.pem", "token.pub.pem", "secret.key");

    private static final SecureRandom RANDOM = new SecureRandom();

    /** Without the characters that are mistaken for each other when copied from a screen. */
    private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    /** Makes the keys of a new installation. Where data exists, a lost key is refused rather than replaced. */
    public void ensure(boolean dataExists) throws IOException {
        Optional<Path> missing = OF_SERVICES.stream()
                .map(folder::resolve)
                .filter(Files::notExists)
                .findFirst();
        if (missing.isEmpty()) {
            return;
        } else if (dataExists) {
            throw new Failure(Say.KEY_MISSING, missing.get());
        }
        writePair("signing", pair("Ed25519", 255));
        writePair("token", pair("RSA", 2048));
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        PrivateFiles.write(folder.resolve("secret.key"), Base64.getEncoder().encodeToString(secret));
    }

    public Path databasePasswordFile(String role) {
        return folder.resolve("database-" + role + ".password");
    }

    /** The password of a PostgreSQL role, made when it is first asked for. */
    public String databasePassword(String role) throws IOException {
        return password(databasePasswordFile(role));
    }

    /** The password of the embedded Kafka, made when it is first asked for. */
    public String kafkaPassword() throws IOException {
        return password(folder.resolve("kafka.password"));
    }

    private static synchronized String password(Path file) throws IOException {
        if (Files.notExists(file)) {
            PrivateFiles.write(file, newPassword() + newPassword());
        }
        return Files.readString(file).strip();
    }

    /** About 79 bits, in four groups that are easy to type. */
    public static String newPassword() {
        StringBuilder password = new StringBuilder();
        for (int i = 1; i < 20; i++) {
            password.append(i % 5 == 0 ? '-' : LETTERS.charAt(RANDOM.nextInt(LETTERS.length())));
        }
        return password.toString();
    }

    public static KeyPair pair(String algorithm, int bits) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(bits, RANDOM);
            return generator.generateKeyPair();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void writePem(Path file, String type, byte[] content) throws IOException {
        StringWriter text = new StringWriter();
        try (PemWriter pem = new PemWriter(text)) {
            pem.writeObject(new PemObject(type, content));
        }
        PrivateFiles.write(file, text.toString());
    }

    private void writePair(String name, KeyPair pair) throws IOException {
        writePem(folder.resolve(name + ".pem"), "PRIVATE KEY", pair.getPrivate().getEncoded());
        writePem(
                folder.resolve(name + ".pub.pem"),
                "PUBLIC KEY",
                pair.getPublic().getEncoded());
    }
}
