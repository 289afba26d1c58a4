package org.sigcert.portal.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.sigcert.certificates.signing.DemoAuthority;

/** What the portal stands on in every test: PostgreSQL, an identity provider and signing keys. */
public final class Lab implements QuarkusTestResourceLifecycleManager {
    private EmbeddedPostgres postgres;
    private ScriptedIssuer issuer;
    private MailServer mail;

    @Override
    public Map<String, String> start() {
        Map<String, String> settings = new HashMap<>();
        try {
            postgres = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .start();
            issuer = new ScriptedIssuer();
            Path letters = Files.createTempDirectory(Path.of("target"), "mail").toAbsolutePath();
            mail = new MailServer(letters);
            settings.put("test.mail", letters.toString());
            DemoAuthority authority = DemoAuthority.in(Files.createTempDirectory(Path.of("target"), "keys")
                    .toAbsolutePath()
                    .resolve("demo"));
            authority
                    .settings()
                    .forEach((name, value) ->
                            settings.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), value));
            settings.put("test.trust", authority.trust().toString());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        settings.put("sigcert.mode", "demo");
        settings.put("sigcert.public.url", "https://portal.invalid");
        settings.put("sigcert.mail.host", "127.0.0.1");
        settings.put("sigcert.mail.port", String.valueOf(mail.port()));
        settings.put("sigcert.mail.from", "portal@test.invalid");
        settings.put("sigcert.db.url", "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres");
        settings.put("sigcert.metrics.token", UUID.randomUUID().toString());
        settings.put("sigcert.requests.per.minute", "100000");
        settings.put("sigcert.db.user", "postgres");
        settings.put("sigcert.db.password", "postgres");
        settings.put("sigcert.oidc.url", issuer.address());
        settings.put("sigcert.oidc.client-secret", "demo-" + UUID.randomUUID());
        return settings;
    }

    @Override
    public void stop() {
        issuer.close();
        mail.close();
        try {
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
