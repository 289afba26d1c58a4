package org.sigcert.portal.perimeter;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.User;

/** The tests' requests all come over loopback, and play a proxy by its headers. */
@QuarkusTest
class PerimeterTest extends PortalTest {
    private final User distant = User.ANONYMOUS.with("X-Forwarded-For", "client.invalid");
    private final User secure = distant.with("X-Forwarded-Proto", "https");

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/v1/suites", "/auth/login", Wire.PATH, "/q/health/../../api/v1/suites"})
    void offLoopbackNothingIsServedWithoutTls(String path) {
        assertThat(distant.visit(path).refused(403)).contains("TLS is required");
    }

    @Test
    void withTlsItIsAndBrowsersAreToldToKeepToIt() {
        Answered suites = secure.get("/suites");

        assertThat(suites.status).isEqualTo(200);
        assertThat(suites.header("Strict-Transport-Security")).startsWith("max-age=");
        assertThat(User.ANONYMOUS.get("/suites").header("Strict-Transport-Security"))
                .isEmpty();
    }

    @Test
    void cookiesAreKeptFromScriptsOtherSitesAndPlainHttp() {
        Answered away = secure.visit("/auth/login");
        String state = away.header("Location").replaceFirst(".*[?&]state=([^&]*).*", "$1");
        Answered back = secure.with("Cookie", away.header("Set-Cookie").replaceFirst(";.*", ""))
                .visit("/auth/callback?state=" + state + "&code=" + User.code(User.claims("staff")));

        assertThat(away.header("Set-Cookie")).containsIgnoringCase("; HttpOnly").contains("; Secure");
        assertThat(back.headers.allValues("Set-Cookie"))
                .filteredOn(it -> it.startsWith("q_session"))
                .isNotEmpty()
                .allSatisfy(
                        it -> assertThat(it).containsIgnoringCase("; HttpOnly").contains("; Secure", "SameSite=Lax"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/v1/suites", "/api/v1/products"})
    void everyAnswerHasTheContentSecurityPolicy(String path) {
        assertThat(User.ANONYMOUS.visit(path).header("Content-Security-Policy"))
                .contains("default-src 'self'", "object-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("script-src", "unsafe-eval");
    }

    @Test
    void metricsNeedTheirTokenAndShowTheLab() {
        scene.start(scene.submitted(), scene.connect());
        URI metrics = User.site("/q/metrics");

        assertThat(scene.staff().send("GET", metrics, null).refused(401)).contains("SIGCERT_METRICS_TOKEN");
        assertThat(distant.with("Authorization", "Bearer " + User.setting("sigcert.metrics.token"))
                        .send("GET", metrics, null)
                        .text())
                .containsPattern("sigcert_campaigns\\{state=\"RUNNING\",?} [1-9]")
                .containsPattern("sigcert_probes\\{state=\"online\",?} [1-9]")
                .containsPattern("sigcert_interrupted_campaigns \\d")
                .containsPattern("sigcert_waiting_letters \\d")
                .contains("http_server_requests_seconds", "jvm_memory_used_bytes");
    }
}
