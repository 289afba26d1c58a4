package org.sigcert.benchmarks.portal;

import io.vertx.core.json.JsonObject;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.certificates.signing.DemoAuthority;

/** The packaged portal as a process, on a database of its own that is filled in bulk. */
record SeededPortal(Child child, int port) implements AutoCloseable {
    /** As in seed.sql. */
    static final int VENDORS = 20;

    /** What every campaign is a copy of. */
    record Seed(String answersJson, CampaignResult result) {
        List<CaseResult> run() {
            return result.cases().stream().filter(it -> !it.runs().isEmpty()).toList();
        }

        /** No link is ever opened. */
        JsonObject bench() {
            return JsonObject.of(
                    "links", Map.of("uni", "sscop+udp://127.0.0.1:4001"), "minimumSilence", 1, "simulated", true);
        }
    }

    static SeededPortal start(Workshop shop, EmbeddedPostgres postgres, LightIssuer issuer, Seed seed, int campaigns)
            throws IOException, InterruptedException, SQLException {
        String name = "with_" + campaigns;
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        int port = Workshop.freePort();
        Path folder = shop.folder("portal");
        // The launcher would refuse the demo's keys. It gives Java no options for the portal.
        ProcessBuilder command = Workshop.command(
                Workshop.java(), "-jar", shop.root().resolve("portal/target/quarkus-app/quarkus-run.jar"));
        Map<String, String> settings = command.environment();
        settings.putAll(DemoAuthority.in(folder.resolve("keys")).settings());
        settings.put("SIGCERT_MODE", "demo");
        settings.put("SIGCERT_PORT", String.valueOf(port));
        settings.put("SIGCERT_PUBLIC_URL", "http://" + Workshop.LOOPBACK + ":" + port);
        settings.put(
                "SIGCERT_DB_URL", "jdbc:postgresql://" + Workshop.LOOPBACK + ":" + postgres.getPort() + "/" + name);
        settings.put("SIGCERT_DB_USER", "postgres");
        settings.put("SIGCERT_DB_PASSWORD", "demo-unused");
        settings.put("SIGCERT_OIDC_URL", issuer.address());
        settings.put("SIGCERT_OIDC_CLIENT_SECRET", "demo-" + UUID.randomUUID());
        // Nobody here has a mail address, so no letter is written.
        settings.put("SIGCERT_MAIL_HOST", Workshop.LOOPBACK);
        settings.put("SIGCERT_MAIL_PORT", String.valueOf(Workshop.freePort()));
        settings.put("SIGCERT_MAIL_FROM", "portal@benchmark.invalid");
        // Every browser comes from one address.
        settings.put("SIGCERT_REQUESTS_PER_MINUTE", "1000000");
        Child child = Child.start(command, folder.resolve(name + ".log"));
        child.awaitOutput("Listening on");
        try (Connection connection = postgres.getDatabase("postgres", name).getConnection()) {
            fill(connection, seed, campaigns);
        }
        return new SeededPortal(child, port);
    }

    private static void fill(Connection connection, Seed seed, int campaigns) throws SQLException, IOException {
        try (PreparedStatement table = connection.prepareStatement("""
                create temporary table seed as select ? as campaigns, ? as selected,
                    ? as suite, ? as answers_json, ? as bench_json, ? as result_json""");
                Statement statement = connection.createStatement()) {
            table.setInt(1, campaigns);
            table.setInt(2, seed.run().size());
            table.setString(3, seed.result().suite());
            table.setString(4, seed.answersJson());
            table.setString(5, seed.bench().encode());
            table.setString(6, ResultJson.write(seed.result()));
            table.execute();
            connection.setAutoCommit(false);
            statement.execute(Workshop.resource("seed.sql"));
            connection.setAutoCommit(true);
            statement.execute("vacuum analyze");
            statement.execute("checkpoint");
        }
    }

    /** The id that seed.sql gives to the thing of that kind and number. */
    static String id(String kind, int number) {
        try {
            String hex = HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("MD5").digest((kind + number).getBytes(StandardCharsets.UTF_8)));
            return hex.replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        child.close();
    }
}
