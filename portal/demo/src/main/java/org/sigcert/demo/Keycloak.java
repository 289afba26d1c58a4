package org.sigcert.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** The real Keycloak server, on loopback, with the demo's realm. */
final class Keycloak {
    private static final String DATABASE = "keycloak";
    private static final String PORTAL_CLIENT = "sigcert-portal";

    /** Appears once the realm is whole. */
    private static final String IMPORTED = "private/realm-imported";

    private final DataFolder data;
    private final Secrets secrets;
    private final Children children;
    private final Distribution distribution;
    private final URI address;

    Keycloak(DataFolder data, Secrets secrets, Children children, Path archives, int port) throws IOException {
        this.data = data;
        this.secrets = secrets;
        this.children = children;
        this.distribution = Distribution.find(archives, "keycloak-quarkus-dist", data);
        this.address = Ports.http(port);
    }

    URI address() {
        return address;
    }

    String realmUrl() {
        return address + "/realms/" + DemoRealm.NAME;
    }

    String portalSecret() throws IOException {
        return secrets.of("keycloak.portal-client");
    }

    Rest.Token signIn(Account account) throws IOException {
        return new SignIn(
                realmUrl(), DemoRealm.SCRIPT_CLIENT, "openid organization:*", account.username(), secrets.of(account));
    }

    void install() throws IOException, InterruptedException {
        distribution.installOnce(() -> {
            try (InputStream tar = new GZIPInputStream(Files.newInputStream(distribution.archive()), 1 << 16)) {
                distribution.unpack(tar, 1);
            }
            // With health and metrics off, Keycloak opens no management port.
            children.runToEnd(
                    program(Map.of(), "build", "--db=postgres", "--health-enabled=false", "--metrics-enabled=false"));
        });
    }

    void start(Postgres postgres, URI portal, int mailPort) throws IOException, InterruptedException {
        Path realmFile = distribution.home().resolve("data/import/" + DemoRealm.NAME + "-realm.json");
        boolean first = !Files.exists(data.path(IMPORTED));
        if (first) {
            // A first start that was cut short may have left half a schema, and cannot have left a user's work.
            postgres.drop(DATABASE);
            data.write(data.root().relativize(realmFile).toString(), DemoRealm.json(secrets));
        }
        Map<String, String> settings = settings(postgres.database(DATABASE), portal);
        settings.putAll(Mailbox.settings(mailPort));
        children.serve(
                first
                        ? program(settings, "start", "--optimized", "--import-realm")
                        : program(settings, "start", "--optimized"));
        Patience.until(
                "Keycloak to start",
                Patience.START,
                () -> Rest.answers(realmUrl() + "/.well-known/openid-configuration"));
        if (!first) {
            readdress(portal, mailPort);
        }
        data.write(IMPORTED, "");
        Files.deleteIfExists(realmFile);
    }

    private Map<String, String> settings(Postgres.Database database, URI portal) throws IOException {
        Map<String, String> settings = new HashMap<>();
        settings.put("KC_DB_URL", database.url());
        settings.put("KC_DB_USERNAME", database.user());
        settings.put("KC_DB_PASSWORD", database.password());
        settings.put("KC_DB_POOL_MAX_SIZE", "20");
        settings.put("KC_CACHE", "local");
        settings.put("KC_HTTP_ENABLED", "true");
        settings.put("KC_HTTP_HOST", Ports.LOOPBACK);
        settings.put("KC_HTTP_PORT", String.valueOf(address.getPort()));
        settings.put("KC_HOSTNAME", address.toString());
        settings.put("KC_BOOTSTRAP_ADMIN_USERNAME", "admin");
        settings.put("KC_BOOTSTRAP_ADMIN_PASSWORD", adminPassword());
        // The realm template's placeholders.
        settings.put("SIGCERT_PUBLIC_URL", portal.toString());
        settings.put("SIGCERT_OIDC_CLIENT_SECRET", portalSecret());
        return settings;
    }

    /** The portal and the mail server may be on other ports than at the last start. */
    private void readdress(URI portal, int mailPort) throws IOException, InterruptedException {
        Rest realm = new Rest(
                address + "/admin/realms/" + DemoRealm.NAME,
                new SignIn(address + "/realms/master", "admin-cli", "openid", "admin", adminPassword()));
        ObjectNode client =
                (ObjectNode) realm.get("/clients?clientId=" + PORTAL_CLIENT).required(0);
        realm.put(
                "/clients/" + Json.id(client),
                client.put("rootUrl", portal.toString()).toString());
        ObjectNode change = Json.object();
        change.putObject("smtpServer")
                .put("host", Ports.LOOPBACK)
                .put("port", String.valueOf(mailPort))
                .put("from", Mailbox.SENDER);
        realm.put("", change.toString());
    }

    private String adminPassword() throws IOException {
        return secrets.of("keycloak.admin");
    }

    /** What bin/kc.sh would run. That script keeps a shell between us and the server, which a kill would orphan. */
    private Program program(Map<String, String> environment, String... words) {
        Path home = distribution.home();
        List<String> arguments = new ArrayList<>();
        for (String opened : List.of("java.lang", "java.security", "java.util", "java.util.concurrent")) {
            arguments.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
        }
        arguments.addAll(List.of(
                "-Dkc.home.dir=" + home,
                "-Djboss.server.config.dir=" + home.resolve("conf"),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                        + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-Dpicocli.disable.closures=true",
                "-Duser.language=en",
                "-Duser.country=US",
                "-jar",
                home.resolve("lib/quarkus-run.jar").toString()));
        arguments.addAll(List.of(words));
        return Program.java("keycloak", arguments, environment);
    }
}
