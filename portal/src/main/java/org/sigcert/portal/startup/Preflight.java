package org.sigcert.portal.startup;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.forms.BadInput;

/** Finds what would keep the portal from working, before Quarkus can bury it in a stack trace. */
final class Preflight {
    private static final List<String> REQUIRED = List.of(
            "SIGCERT_PUBLIC_URL",
            "SIGCERT_DB_URL",
            "SIGCERT_DB_USER",
            "SIGCERT_DB_PASSWORD",
            "SIGCERT_OIDC_URL",
            "SIGCERT_OIDC_CLIENT_SECRET",
            "SIGCERT_SIGNING_KEYSTORE",
            "SIGCERT_SIGNING_PASSWORD");
    private static final List<String> SECRETS = List.of(
            "SIGCERT_DB_PASSWORD",
            "SIGCERT_OIDC_CLIENT_SECRET",
            "SIGCERT_SIGNING_PASSWORD",
            "SIGCERT_TIMESTAMP_PASSWORD");

    /** The session cookie's key is made from the client secret. */
    private static final int SHORTEST_CLIENT_SECRET = 32;

    private final Settings settings;

    Preflight(Settings settings) {
        this.settings = settings;
    }

    /** @throws BadInput with one sentence */
    void check() {
        if (!settings.demo()) {
            checkProduction();
        }
        checkPresent();
        checkSignIn();
        checkMail();
        settings.signer();
        new Transport(settings).check();
        settings.requestsPerMinute();
        checkPort();
        checkDatabase();
    }

    private void checkProduction() {
        String mode = settings.find("SIGCERT_MODE").orElse("production");
        if (!mode.equals("production")) {
            throw new BadInput("SIGCERT_MODE must be production or demo, not \"" + mode + "\".");
        }
        List<String> demoSecrets = SECRETS.stream()
                .filter(it -> settings.find(it).orElse("").startsWith("demo-"))
                .toList();
        if (!demoSecrets.isEmpty()) {
            throw new BadInput(
                    "Production does not start on demo secrets: replace " + String.join(", ", demoSecrets) + ".");
        }
    }

    private void checkPresent() {
        boolean token = settings.find("SIGCERT_SIGNING_PKCS11_LIBRARY").isPresent();
        List<String> missing = Stream.concat(
                        REQUIRED.stream(), settings.demo() ? Stream.of() : Stream.of("SIGCERT_LAB_NAME"))
                .filter(it -> !(token && it.equals("SIGCERT_SIGNING_KEYSTORE")))
                .filter(it -> settings.find(it).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInput("The portal needs these environment variables: " + String.join(", ", missing) + ".");
        }
    }

    private void checkSignIn() {
        if (!settings.get("SIGCERT_OIDC_URL").matches("https?://[^\\s/]+\\S*")) {
            throw new BadInput("SIGCERT_OIDC_URL must be the realm's address, such as https://HOST/realms/sigcert.");
        }
        if (settings.get("SIGCERT_OIDC_CLIENT_SECRET").length() < SHORTEST_CLIENT_SECRET) {
            throw new BadInput("SIGCERT_OIDC_CLIENT_SECRET needs at least " + SHORTEST_CLIENT_SECRET + " characters.");
        }
    }

    private void checkMail() {
        if (!settings.publicUrl().matches("https?://[^\\s/]+")) {
            throw new BadInput("SIGCERT_PUBLIC_URL must be the portal's address for browsers, such as https://HOST.");
        }
        var unused = settings.mailServer();
    }

    private void checkPort() {
        String host = settings.find("SIGCERT_HOST").orElse("127.0.0.1");
        String port = settings.find("SIGCERT_PORT").orElse("8080");
        try {
            new ServerSocket(Integer.parseInt(port), 1, InetAddress.getByName(host)).close();
        } catch (IllegalArgumentException e) {
            throw new BadInput("SIGCERT_PORT must be a number up to 65535, not \"" + port + "\".", e);
        } catch (IOException e) {
            throw new BadInput(
                    "The portal cannot listen on " + host + ":" + port + " (" + e.getMessage()
                            + "): change SIGCERT_PORT or SIGCERT_HOST.",
                    e);
        }
    }

    private void checkDatabase() {
        if (settings.get("SIGCERT_DB_URL").matches("(?i).*([?&]password=|//[^/?]*@).*")) {
            throw new BadInput("SIGCERT_DB_URL is written to the log, so its password belongs in SIGCERT_DB_PASSWORD.");
        }
        try {
            settings.connectToDatabase().close();
        } catch (SQLException e) {
            // The address may hold a password, and the driver quotes one that it cannot read.
            String cause = String.valueOf(e.getMessage()).replace(settings.get("SIGCERT_DB_URL"), "SIGCERT_DB_URL");
            throw new BadInput(
                    "The database at SIGCERT_DB_URL cannot be used: "
                            + cause.lines().findFirst().orElse(""),
                    e);
        }
    }
}
