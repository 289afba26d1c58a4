package org.sigcert.portal.startup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.forms.BadInput;

/** How the portal is reached: with TLS of its own, through a proxy that has it, or on loopback alone. */
final class Transport {
    private static final String CERTIFICATE = "SIGCERT_TLS_CERTIFICATE";
    private static final String KEY = "SIGCERT_TLS_KEY";
    private static final String PROXIES = "SIGCERT_TRUSTED_PROXIES";

    private final Settings settings;

    Transport(Settings settings) {
        this.settings = settings;
    }

    /** @throws BadInput if a secret could cross a network in the clear */
    void check() {
        if (hasTls()) {
            requirePem(CERTIFICATE, "CERTIFICATE-----");
            requirePem(KEY, "PRIVATE KEY-----");
        } else if (settings.find(PROXIES).isEmpty()
                && !Wire.isLoopback(settings.find("SIGCERT_HOST").orElse("127.0.0.1"))) {
            throw new BadInput("TLS is required off loopback: set " + CERTIFICATE + " and " + KEY
                    + ", or name the proxies that provide it in " + PROXIES + ".");
        }
        if (!settings.find(PROXIES).stream()
                .flatMap(it -> Stream.of(it.split(",", -1)))
                .allMatch(it -> it.strip()
                        .matches(
                                "(\\d{1,3}\\.){3}\\d{1,3}(/\\d{1,2})?|\\[[\\p{XDigit}:]+]|[\\p{XDigit}:]+/\\d{1,3}"))) {
            throw new BadInput(
                    PROXIES + " must list addresses or networks, such as 10.1.0.0/16, with commas between them.");
        }
        for (String name : List.of("SIGCERT_OIDC_URL", "SIGCERT_PUBLIC_URL")) {
            String address = settings.find(name).orElse("");
            if (address.startsWith("http://")
                    && !Wire.isLoopback(address.replaceFirst("^http://([^/]*?)(:\\d+)?(/.*)?$", "$1"))) {
                throw new BadInput("TLS is required off loopback: " + name + " must start with https://.");
            }
        }
    }

    /** With a certificate, the one port speaks TLS alone. */
    Map<String, String> quarkusSettings() {
        return hasTls()
                ? Map.of(
                        "quarkus.http.ssl.certificate.files", settings.get(CERTIFICATE),
                        "quarkus.http.ssl.certificate.key-files", settings.get(KEY),
                        "quarkus.http.ssl-port", settings.find("SIGCERT_PORT").orElse("8080"),
                        "quarkus.http.insecure-requests", "disabled")
                : Map.of();
    }

    private boolean hasTls() {
        return settings.find(CERTIFICATE).isPresent() || settings.find(KEY).isPresent();
    }

    private void requirePem(String variable, String mark) {
        Path file = Path.of(settings.get(variable));
        try {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            if (!text.contains(mark) || text.contains("ENCRYPTED")) {
                throw new BadInput(variable + ": " + file + " is not an unencrypted PEM file of that kind.");
            }
        } catch (IOException e) {
            throw new BadInput(variable + ": " + file + " cannot be read.", e);
        }
    }
}
