package org.sigcert.portal.access;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Base64;
import org.sigcert.catalog.dispatch.Wire;

/** A secret that is shown once. It is 256 random bits, so a fast hash protects it as well as a slow one. */
public final class Secret {
    private static final int OCTETS = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secret() {}

    public static String startingWith(String prefix) {
        byte[] random = new byte[OCTETS];
        RANDOM.nextBytes(random);
        return prefix + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    }

    public static String hash(String secret) {
        return Wire.sha256(secret.getBytes(StandardCharsets.UTF_8));
    }
}
