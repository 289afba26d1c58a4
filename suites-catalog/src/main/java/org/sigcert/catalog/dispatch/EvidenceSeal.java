package org.sigcert.catalog.dispatch;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.codecs.message.Octets;

/**
 * A probe's signature over the files of one campaign: the contents of {@code seal.json}.
 *
 * @param sha256 of each file, by its name
 */
public record EvidenceSeal(UUID campaign, Map<String, String> sha256, String publicKey, String signature) {
    public static final String FILE = "seal.json";

    public EvidenceSeal {
        sha256 = Collections.unmodifiableSortedMap(new TreeMap<>(sha256));
    }

    /** @throws BadEvidence if this is no seal */
    public static EvidenceSeal read(Octets file) {
        try {
            return Wire.read(new String(file.toByteArray(), StandardCharsets.UTF_8), EvidenceSeal.class);
        } catch (IllegalArgumentException e) {
            throw new BadEvidence(FILE + " is not a probe's signature.", e);
        }
    }

    public Octets toJson() {
        return Octets.copyOf((Wire.JSON.valueToTree(this).toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Whether the holder of the key signed this campaign's id with these digests. */
    public boolean isGenuine() {
        try {
            Signature check = Signature.getInstance(ProbeKey.ALGORITHM);
            check.initVerify(decode(publicKey));
            check.update(statement(campaign, sha256));
            return check.verify(Base64.getDecoder().decode(signature));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }

    /** @throws BadEvidence unless the probe signed just this journal and this trace */
    public void requireCovers(Octets journal, Octets trace) {
        if (!isGenuine()) {
            throw new BadEvidence("The probe's signature is not valid.");
        }
        requireCovers("journal.jsonl", journal);
        requireCovers("trace.pcapng", trace);
    }

    private void requireCovers(String name, Octets file) {
        if (!Wire.sha256(file.toByteArray()).equals(sha256.get(name))) {
            throw new BadEvidence(name + " is not the file that the probe signed.");
        }
    }

    public static boolean isPublicKey(String base64) {
        try {
            return decode(base64).getEncoded().length > 0;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }

    private static PublicKey decode(String base64) throws GeneralSecurityException {
        return KeyFactory.getInstance(ProbeKey.ALGORITHM)
                .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(base64)));
    }

    /** What is signed: a line for the campaign, and then the files in the form of {@code sha256sum}, by name. */
    static byte[] statement(UUID campaign, Map<String, String> sha256) {
        StringBuilder text = new StringBuilder("Sigcert evidence of campaign " + campaign + "\n");
        new TreeMap<>(sha256)
                .forEach((name, digest) ->
                        text.append(digest).append("  ").append(name).append('\n'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
