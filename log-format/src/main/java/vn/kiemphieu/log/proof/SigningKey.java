package vn.kiemphieu.log.proof;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;

/** The installation's Ed25519 key. It signs the 32 bytes of an event's hash, and always with the same signature. */
public final class SigningKey {
    private static final String ALGORITHM = "Ed25519";

    private final KeyPair keys;

    public SigningKey(KeyPair keys) {
        this.keys = keys;
    }

    /** A key of no installation, for a sample. */
    public static SigningKey generate() {
        try {
            return new SigningKey(KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Java 17 has " + ALGORITHM, e);
        }
    }

    /** X.509 in base64, as the body of a PEM file has it. */
    public String publicKey() {
        return Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    }

    public String sign(String hash) {
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(keys.getPrivate());
            signer.update(HexFormat.of().parseHex(hash));
            return Base64.getEncoder().encodeToString(signer.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the signing key is not an Ed25519 key", e);
        }
    }

    /** False too for a key or a signature that is malformed. */
    public static boolean verifies(String publicKey, String hash, String signature) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey))));
            verifier.update(HexFormat.of().parseHex(hash));
            byte[] bytes = Base64.getDecoder().decode(signature);
            // The decoder ignores the last character's spare bits, and the JDK any bytes past the 64th.
            return bytes.length == 64
                    && Base64.getEncoder().encodeToString(bytes).equals(signature)
                    && verifier.verify(bytes);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }
}
