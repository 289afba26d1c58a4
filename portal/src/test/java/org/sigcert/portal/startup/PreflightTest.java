package org.sigcert.portal.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.forms.BadInput;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.User;

@QuarkusTest
class PreflightTest extends PortalTest {
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void takeTheRunningPortalsSettings() {
        environment.putAll(DemoAuthority.in(Path.of(User.setting("test.trust")).getParent())
                .settings());
        environment.putAll(Map.of(
                "SIGCERT_MODE",
                "demo",
                "SIGCERT_PUBLIC_URL",
                "https://portal.invalid",
                "SIGCERT_PORT",
                "0",
                "SIGCERT_LAB_NAME",
                "Test lab",
                "SIGCERT_DB_URL",
                User.setting("sigcert.db.url"),
                "SIGCERT_DB_USER",
                "postgres",
                "SIGCERT_DB_PASSWORD",
                "postgres",
                "SIGCERT_OIDC_URL",
                User.setting("sigcert.oidc.url"),
                "SIGCERT_OIDC_CLIENT_SECRET",
                UUID.randomUUID().toString()));
    }

    private String complaint() {
        try {
            new Preflight(new Settings(name -> Optional.ofNullable(environment.get(name)))).check();
            return "";
        } catch (BadInput e) {
            return e.getMessage();
        }
    }

    @Test
    void soundSettingsPassAndThePortalIsHealthy() {
        assertThat(complaint()).isEmpty();
        assertThat(User.ANONYMOUS
                        .send("GET", User.site("/q/health/ready"), null)
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("UP");
    }

    @Test
    void everyMissingSettingIsNamedAtOnce() {
        environment.clear();

        assertThat(complaint())
                .contains("SIGCERT_DB_URL", "SIGCERT_OIDC_URL", "SIGCERT_SIGNING_KEYSTORE", "SIGCERT_LAB_NAME");
    }

    @Test
    void productionIsTheDefaultAndRefusesDemoSecrets() {
        environment.remove("SIGCERT_MODE");
        environment.put("SIGCERT_DB_PASSWORD", "demo-abc");

        assertThat(complaint()).contains("demo secrets", "SIGCERT_DB_PASSWORD").doesNotContain("demo-abc");
    }

    @Test
    void productionRefusesADemoCertificateWhateverItsPassword() {
        environment.remove("SIGCERT_MODE");

        assertThatThrownBy(() -> new Settings(name -> Optional.ofNullable(environment.get(name))).signer())
                .hasMessageContaining("demo certificate");
    }

    @ParameterizedTest
    @CsvSource({
        "SIGCERT_MODE, trial, production or demo",
        "SIGCERT_PUBLIC_URL, portal, for browsers",
        "SIGCERT_MAIL_HOST, 127.0.0.1, SIGCERT_MAIL_FROM",
        "SIGCERT_PORT, eighty, must be a number",
        "SIGCERT_OIDC_URL, keycloak, realm's address",
        "SIGCERT_OIDC_CLIENT_SECRET, short, 32 characters",
        "SIGCERT_SIGNING_PASSWORD, wrong, password does not open",
        "SIGCERT_DB_URL, somewhere, jdbc:postgresql://",
        "SIGCERT_DB_URL, jdbc:postgresql://127.0.0.1:1/x?password=secret, belongs in SIGCERT_DB_PASSWORD",
        "SIGCERT_HOST, portal.invalid, TLS is required",
        "SIGCERT_OIDC_URL, http://keycloak.invalid/realms/sigcert, must start with https",
        "SIGCERT_TLS_KEY, key.pem, SIGCERT_TLS_CERTIFICATE is not set",
        "SIGCERT_TLS_CERTIFICATE, pom.xml, not an unencrypted PEM file",
        "SIGCERT_TRUSTED_PROXIES, everyone, addresses or networks",
        "SIGCERT_REQUESTS_PER_MINUTE, 0, above 0",
        "SIGCERT_DB_USER, nobody, nobody"
    })
    void aBadSettingIsNamed(String name, String value, String cause) {
        environment.put(name, value);

        assertThat(complaint()).contains(cause).hasLineCount(1);
    }

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            environment.put("SIGCERT_PORT", String.valueOf(taken.getLocalPort()));

            assertThat(complaint()).contains("cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }
}
