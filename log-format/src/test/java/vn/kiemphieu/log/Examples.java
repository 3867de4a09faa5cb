package vn.kiemphieu.log;

import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import vn.kiemphieu.log.proof.SigningKey;

/** What the tests of the format share. */
public final class Examples {
    private Examples() {}

    public static SigningKey key() throws GeneralSecurityException {
        return new SigningKey(KeyPairGenerator.getInstance("Ed25519").generateKeyPair());
    }
}
