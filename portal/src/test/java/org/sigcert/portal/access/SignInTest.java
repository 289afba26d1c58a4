package org.sigcert.portal.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.User;

@QuarkusTest
class SignInTest extends PortalTest {
    private static final Map<String, String> PRODUCT = Map.of("name", "Exchange", "version", "1");

    private final Map<String, String> cookies = new HashMap<>();

    private User browser() {
        String header = cookies.entrySet().stream()
                .map(it -> it.getKey() + "=" + it.getValue())
                .collect(Collectors.joining("; "));
        return cookies.isEmpty() ? User.ANONYMOUS : User.ANONYMOUS.with("Cookie", header);
    }

    /** Returns where the browser is sent next. */
    private String navigate(String address) {
        Answered answer = browser().visit(address.replace(User.site("").toString(), ""));
        assertThat(answer.status).as("%s", answer).isEqualTo(302);
        for (String cookie : answer.headers.allValues("Set-Cookie")) {
            String[] pair = cookie.split(";", -1)[0].split("=", 2);
            cookies.put(pair[0], pair[1]);
            assertThat(pair[1].isEmpty() || cookie.toLowerCase(Locale.ROOT).contains("httponly"))
                    .as(cookie)
                    .isTrue();
        }
        cookies.values().removeIf(String::isEmpty);
        return answer.header("Location");
    }

    private String signIn(String next) {
        String provider = navigate("/auth/login?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8));
        assertThat(URLDecoder.decode(provider, StandardCharsets.UTF_8))
                .startsWith(User.setting("sigcert.oidc.url") + "/authorize")
                .contains("organization:*", "code_challenge_method=S256");
        // A page that is still open goes on polling meanwhile, which must leave the sign-in's cookies alone.
        assertThat(browser().get("/products").headers.allValues("Set-Cookie")).noneMatch(it -> it.startsWith("q_auth"));
        String state = provider.replaceFirst(".*[?&]state=([^&]*).*", "$1");
        String at = "/auth/callback?state=" + state + "&code=" + User.code(User.claims("vendor", scene.organisation));
        while (at.contains("/auth/")) {
            at = navigate(at);
        }
        return at;
    }

    @Test
    void aBrowserSignsInGoesBackToItsPageAndSignsOut() {
        assertThat(signIn("/submissions?state=DRAFT")).isEqualTo("/submissions?state=DRAFT");

        JsonNode me = browser().get("/me").ok();
        assertThat(me.at("/roles/0").asText()).isEqualTo("vendor");
        assertThat(me.at("/organisations/0/name").asText()).isEqualTo("Société " + scene.organisation);

        assertThat(navigate("/auth/logout")).startsWith(User.setting("sigcert.oidc.url") + "/logout");
        browser().get("/me").refused(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"//other.invalid/", "/\\other.invalid", "https://other.invalid/"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(signIn(next)).isEqualTo("/");
    }

    @Test
    void aChangeWithTheCookieNeedsTheHeader() {
        signIn("/");

        assertThat(browser().post("/products", PRODUCT).refused(403)).contains("X-Requested-With");
        assertThat(browser().with("X-Requested-With", "JavaScript").post("/products", PRODUCT).status)
                .isEqualTo(201);
    }

    @Test
    void aSpoiltSessionIsSignedOutAndCanSignInAgain() {
        signIn("/");
        cookies.replaceAll((name, value) -> value.substring(0, value.length() / 2));

        assertThat(browser().get("/me").refused(401)).contains("Sign in");
        assertThat(signIn("/products")).isEqualTo("/products");
    }

    @Test
    void aTokenMustBeCurrentAndMeantForThePortal() {
        assertThat(User.withClaims(User.claims("staff").put("aud", "another-client"))
                        .get("/me")
                        .status)
                .isEqualTo(401);
        assertThat(User.withClaims(User.claims("staff").put("iss", "another-realm"))
                        .get("/me")
                        .status)
                .isEqualTo(401);
        assertThat(User.withClaims(User.claims("staff").put("exp", 1000)).get("/me").status)
                .isEqualTo(401);
        assertThat(User.ANONYMOUS
                        .with("Authorization", "Bearer nonsense")
                        .get("/me")
                        .refused(401))
                .contains("token");
    }

    @Test
    void organisationsMayComeAsAListOfAliases() {
        ObjectNode claims = User.claims("vendor");
        claims.putArray("organization").add(scene.organisation).add("second");
        User member = User.withClaims(claims);

        assertThat(member.post("/products", PRODUCT).refused(400)).contains(scene.organisation + ", second");
        assertThat(member.post("/products", Map.of("name", "A", "version", "1", "organisation", scene.organisation))
                        .status)
                .isEqualTo(201);
        assertThat(User.inRole("vendor").post("/products", PRODUCT).refused(403))
                .contains("no organisation");
    }

    @Test
    void aRouteOfTheFrontEndGetsItsPage() {
        Answered home = User.ANONYMOUS.visit("/index.html");
        assumeTrue(home.status == 200, "built with -DskipFrontend");

        assertThat(User.ANONYMOUS.visit("/suites/en300443-3/MCu1.1").text()).isEqualTo(home.text());
        assertThat(User.ANONYMOUS.visit("/assets/gone.js").status).isEqualTo(404);
        assertThat(User.ANONYMOUS.visit("/api/v1/gone").status).isEqualTo(404);
    }
}
