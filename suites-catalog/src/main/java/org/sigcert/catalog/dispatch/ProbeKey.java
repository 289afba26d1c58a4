package org.sigcert.catalog.dispatch;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sigcert.forms.BadInput;

/** The Ed25519 key with which a probe signs its evidence. Only its public half ever leaves the probe. */
public final class ProbeKey {
    static final String ALGORITHM = "Ed25519";

    private final PrivateKey secret;
    private final String publicKey;

    private ProbeKey(PrivateKey secret, String publicKey) {
        this.secret = secret;
        this.publicKey = publicKey;
    }

    public static ProbeKey generate() {
        try {
            KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
            return new ProbeKey(
                    pair.getPrivate(),
                    Base64.getEncoder().encodeToString(pair.getPublic().getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
        }
    }

    /** @throws BadInput if this is not what {@link #toPem} wrote */
    public static ProbeKey fromPem(String pem) {
        try {
            byte[] secret = Base64.getDecoder().decode(block(pem, "PRIVATE KEY"));
            ProbeKey key = new ProbeKey(
                    KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(secret)),
                    block(pem, "PUBLIC KEY"));
            if (key.seal(new UUID(0, 0), Map.of()).isGenuine()) {
                return key;
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadInput("This is not a probe's key.", e);
        }
        throw new BadInput("The two halves of the probe's key do not belong together.");
    }

    public String toPem() {
        return pem("PRIVATE KEY", Base64.getEncoder().encodeToString(secret.getEncoded()))
                + pem("PUBLIC KEY", publicKey);
    }

    /** As X.509 SubjectPublicKeyInfo, in Base64. */
    public String publicKey() {
        return publicKey;
    }

    /** @param sha256 of each file, by its name */
    public EvidenceSeal seal(UUID campaign, Map<String, String> sha256) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(secret);
            signature.update(EvidenceSeal.statement(campaign, sha256));
            return new EvidenceSeal(
                    campaign, sha256, publicKey, Base64.getEncoder().encodeToString(signature.sign()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The probe's key cannot sign", e);
        }
    }

    /** What people compare: the SHA-256 of a public key. */
    public static String fingerprint(String publicKey) {
        return "sha256:" + Wire.sha256(Base64.getDecoder().decode(publicKey));
    }

    private static String pem(String label, String base64) {
        return "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n";
    }

    private static String block(String pem, String label) {
        Matcher found =
                Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END").matcher(pem);
        if (!found.find()) {
            throw new IllegalArgumentException("no " + label);
        }
        return found.group(1).replaceAll("\\s", "");
    }
}
