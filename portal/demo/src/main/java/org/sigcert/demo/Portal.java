package org.sigcert.demo;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.certificates.signing.DemoAuthority;

/** The portal's server, in demo mode. */
record Portal(Path jar, int port) {
    URI address() {
        return Ports.http(port);
    }

    Rest api(Rest.Token token) {
        return new Rest(address() + "/api/v1", token);
    }

    /** Keycloak need not be up yet: the portal turns to it at the first sign-in. */
    void start(Children children, Postgres.Database database, Keycloak keycloak, DemoAuthority authority, int mailPort)
            throws IOException, InterruptedException {
        Map<String, String> settings = new HashMap<>(authority.settings());
        settings.put("SIGCERT_MODE", "demo");
        settings.putAll(Mailbox.settings(mailPort));
        settings.put("SIGCERT_PUBLIC_URL", address().toString());
        settings.put("SIGCERT_LAB_NAME", "Sigcert demo lab");
        settings.put("SIGCERT_HOST", Ports.LOOPBACK);
        settings.put("SIGCERT_PORT", String.valueOf(port));
        settings.put("SIGCERT_DB_URL", database.url());
        settings.put("SIGCERT_DB_USER", database.user());
        settings.put("SIGCERT_DB_PASSWORD", database.password());
        settings.put("SIGCERT_OIDC_URL", keycloak.realmUrl());
        settings.put("SIGCERT_OIDC_CLIENT_SECRET", keycloak.portalSecret());
        children.serve(Program.java("portal", List.of("-jar", jar.toString()), settings));
        Patience.until("the portal to start", Patience.START, () -> Rest.answers(address() + "/q/health/ready"));
    }
}
