package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.Catalog;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.codecs.testing.Outside;

/** One demo, started as a user starts it, serves every test here, because Keycloak is slow to start. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path scratch;

    private static Path data;
    private static Run demo;
    private static JsonNode welcome;

    @BeforeAll
    static void start() throws Exception {
        data = scratch.resolve("my data");
        demo = startOnFreePort();
        demo.until("the demo to be ready", () -> demo.out().contains("Ready."));
        welcome = Json.MAPPER.readTree(data.resolve("demo.json").toFile());
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void printsTheAddressAndTheSignInsAfterAConformingCampaign() throws Exception {
        assertThat(demo.out())
                .as(demo.err())
                .contains("report.pdf (CONFORMS)", welcome.path("portal").asText())
                .contains(welcome.path("signIns").findValuesAsText("password"));
    }

    @Test
    void pdfsigCallsTheSignatureValid() throws Exception {
        assertSignatureValid(data.resolve("report.pdf"));
    }

    @Test
    void verifyAcceptsTheReportUnderTheDemosTrustAnchorOnly() throws Exception {
        String stranger = DemoAuthority.in(scratch.resolve("stranger")).trust().toString();

        Run.sigcert(data, Map.of(), "verify", "report.pdf", "--trust", "trust.pem")
                .exits(0);
        Run.sigcert(data, Map.of(), "verify", "certificate.pdf", "--trust", "trust.pem")
                .exits(0);
        Run.sigcert(data, Map.of(), "verify", "report.pdf", "--trust", stranger).exits(1);
    }

    @Test
    void everySuiteHasABenchAndAnswersToImport() throws Exception {
        List<JsonNode> benches = api(Account.OTHER_VENDOR).all("/benches");

        assertThat(Catalog.suites()).isNotEmpty().allSatisfy(suite -> {
            JsonNode offer = welcome.path("suites").path(suite.id());
            assertThat(Path.of(offer.path("answers").asText())).content().contains(suite.id());
            assertThat(Json.find(benches, "name", offer.path("bench").asText()))
                    .hasValueSatisfying(bench ->
                            assertThat(bench.path("online").asBoolean()).isTrue());
        });
    }

    @Test
    void keycloakTellsTheTwoVendorsApart() throws Exception {
        JsonNode report = Json.find(api(Account.VENDOR).all("/reports"), "productName", "Reference simulator")
                .orElseThrow();

        assertThat(report.at("/organisation/name").asText()).isEqualTo("Demo vendor");
        assertThatThrownBy(() -> api(Account.OTHER_VENDOR).get("/reports/" + Json.id(report)))
                .hasMessageContaining("answered with 404");
    }

    @Test
    void everyListeningSocketIsOnLoopback() throws Exception {
        List<InetSocketAddress> listening = Sockets.listening(demo.family());

        assertThat(listening)
                .allMatch(socket -> socket.getAddress().isLoopbackAddress())
                .extracting(InetSocketAddress::getPort)
                .contains(portOf("portal"), portOf("keycloak"));
    }

    @Test
    void postgresIsDurableAndAsksForAPassword() throws Exception {
        assertThatThrownBy(() -> DriverManager.getConnection(databaseUrl(), "sigcert", "wrong")
                        .close())
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("password authentication failed");
        try (Connection connection = DriverManager.getConnection(databaseUrl(), "sigcert", secret("database.sigcert"));
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT current_setting('fsync'), current_setting('synchronous_commit')")) {
            row.next();
            assertThat(List.of(row.getString(1), row.getString(2))).containsOnly("on");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo.json", "private", "private/secrets.properties", "logs", "programs"})
    void secretsAreForTheOwnerAlone(String name) throws Exception {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(name))))
                .endsWith("------");
    }

    @Test
    void aSecondDemoIsRefusedTheFolder() throws Exception {
        assertThat(startOnFreePort().exits(2).err()).hasLineCount(1).contains("Another demo is using", "my data");
        assertThat(data.resolve("demo.json")).exists();
    }

    @Test
    void productionRefusesTheDemosSecrets() throws Exception {
        Map<String, String> settings = new HashMap<>(
                DemoAuthority.in(data.resolve("private/authority")).settings());
        settings.put("SIGCERT_LAB_NAME", "A lab");
        settings.put("SIGCERT_PUBLIC_URL", welcome.path("portal").asText());
        settings.put("SIGCERT_PORT", String.valueOf(new Ports().any()));
        settings.put("SIGCERT_DB_URL", databaseUrl());
        settings.put("SIGCERT_DB_USER", "sigcert");
        settings.put("SIGCERT_DB_PASSWORD", secret("database.sigcert"));
        settings.put("SIGCERT_OIDC_URL", realmUrl());
        settings.put("SIGCERT_OIDC_CLIENT_SECRET", secret("keycloak.portal-client"));

        assertThat(Run.sigcert(scratch, settings, "portal").exits(2).err())
                .hasLineCount(1)
                .containsIgnoringCase("demo")
                .doesNotContain(secret("database.sigcert"));
    }

    @Test
    void aBrowserGoesTheWholeWay() throws Exception {
        Outside.program("chromium");
        Path frontend = Run.ROOT.resolve("frontend");
        Path downloaded = frontend.resolve("target/e2e/report.pdf");
        Files.deleteIfExists(downloaded);

        Map<String, String> settings = Map.of(
                "SIGCERT_DEMO",
                data.resolve("demo.json").toString(),
                "SIGCERT_SCREENSHOTS",
                System.getenv().getOrDefault("SIGCERT_SCREENSHOTS", ""));
        Run.start(scratch, frontend, settings, "npm", "run", "e2e").exits(0);

        assertSignatureValid(downloaded);
        Run.sigcert(
                        scratch,
                        Map.of(),
                        "audit",
                        downloaded.resolveSibling("audit-log.jsonl").toString(),
                        "--report",
                        downloaded.toString())
                .exits(0);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void ctrlCLeavesNoProcess() throws Exception {
        List<ProcessHandle> family = demo.family();

        demo.pressCtrlC();

        assertThat(demo.exits(130).err()).doesNotContain("sigcert:");
        assertThat(family).hasSizeGreaterThanOrEqualTo(5).noneMatch(Run::runs);
        assertThat(data.resolve("logs/postgres.log")).content().endsWith("database system is shut down\n");
    }

    /** pdfsig exits 0 whatever it finds, and also lists the timestamp that follows our signature. */
    private static void assertSignatureValid(Path pdf) throws Exception {
        Outside.program("pdfsig");
        Run pdfsig = Run.start(scratch, scratch, Map.of(), "pdfsig", "-nocert", pdf.toString());
        pdfsig.process().waitFor();

        assertThat(pdfsig.out().lines().filter(line -> line.contains("Signature Validation")))
                .as(pdfsig.out())
                .first()
                .asString()
                .endsWith("Signature is Valid.");
    }

    private static Run startOnFreePort() throws IOException {
        return Run.sigcert(scratch, Map.of(), "demo", "--data", "my data", "--port", String.valueOf(new Ports().any()));
    }

    private static Rest api(Account account) {
        String password = welcome.at("/signIns/" + account.key() + "/password").asText();
        return new Rest(
                welcome.path("portal").asText() + "/api/v1",
                new SignIn(realmUrl(), DemoRealm.SCRIPT_CLIENT, "openid organization:*", account.username(), password));
    }

    private static String realmUrl() {
        return welcome.path("keycloak").asText() + "/realms/sigcert";
    }

    private static int portOf(String server) {
        return URI.create(welcome.path(server).asText()).getPort();
    }

    private static String databaseUrl() throws IOException {
        String port = Files.readAllLines(data.resolve("private/postgres/postmaster.pid"))
                .get(3);
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/sigcert";
    }

    private static String secret(String name) throws IOException {
        Properties secrets = new Properties();
        try (InputStream file = Files.newInputStream(data.resolve("private/secrets.properties"))) {
            secrets.load(file);
        }
        return secrets.getProperty(name);
    }
}
