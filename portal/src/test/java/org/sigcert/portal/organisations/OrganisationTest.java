package org.sigcert.portal.organisations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.User;

@QuarkusTest
class OrganisationTest extends PortalTest {
    private final String organisation = "/organisations/" + scene.organisation;

    private JsonNode invite(User by) {
        return by.post(organisation + "/invitations", Map.of("email", "new@test.invalid"))
                .ok();
    }

    private static Map<String, String> secretOf(JsonNode sent) {
        return Map.of("secret", sent.get("link").asText().replaceFirst(".*/join#", ""));
    }

    @Test
    void aNewcomerFoundsAnOrganisationWhoseNameNobodyElseCanTake() {
        String name = "Tëlé Com " + scene.instance;

        JsonNode made = User.inRole("none")
                .post("/organisations", Map.of("name", " " + name + "\n"))
                .ok();

        assertThat(made.get("name").asText()).isEqualTo(name);
        assertThat(made.get("alias").asText()).matches("telecom[0-9a-f]+-[0-9a-f]{12}");
        assertThat(User.inRole("none")
                        .post("/organisations", Map.of("name", name.replace("Com", "COM\u200b")))
                        .refused(409))
                .contains("invite you");
    }

    @Test
    void onlyAMemberOfFewerThanFiveMayFoundAnother() {
        memberOf(4)
                .post("/organisations", Map.of("name", "Fifth " + scene.instance))
                .ok();

        assertThat(memberOf(5)
                        .post("/organisations", Map.of("name", "Sixth " + scene.instance))
                        .refused(409))
                .contains("5 organisations");
    }

    private User memberOf(int organisations) {
        return User.inRole(
                "vendor",
                IntStream.range(0, organisations)
                        .mapToObj(it -> scene.organisation + "-" + it)
                        .toArray(String[]::new));
    }

    @Test
    void onePersonSendsFiftyInvitationsADay() {
        for (int sent = 0; sent < 50; sent++) {
            invite(scene.vendor());
        }

        assertThat(scene.vendor()
                        .post(organisation + "/invitations", Map.of("email", "new@test.invalid"))
                        .refused(409))
                .contains("50 invitations");
    }

    @Test
    void anInvitationAdmitsOnePerson() {
        Map<String, String> secret = secretOf(invite(scene.vendor()));

        assertThat(User.ANONYMOUS
                        .post("/invitations/look-up", secret)
                        .ok()
                        .get("organisationName")
                        .asText())
                .contains(scene.organisation);
        assertThat(scene.staff().post("/invitations/accept", secret).refused(403))
                .contains("staff");
        User.inRole("none").post("/invitations/accept", secret).ok();

        assertThat(User.inRole("none").post("/invitations/accept", secret).refused(409))
                .contains("was used");
        assertThat(scene.vendor().get(organisation + "/members").ok()).hasSize(2);
        assertThat(scene.vendor().get(organisation + "/invitations").ok().get("items"))
                .isEmpty();
    }

    @Test
    void aWithdrawnOrExpiredInvitationAdmitsNobody() {
        JsonNode withdrawn = invite(scene.vendor());
        JsonNode expired = invite(scene.vendor());
        scene.vendor()
                .call(
                        "DELETE",
                        organisation + "/invitations/"
                                + withdrawn.at("/invitation/id").asText(),
                        null);
        Scene.sql("update invitation set expires_at = now() - interval '1 minute' where id = '"
                + expired.at("/invitation/id").asText() + "'");

        User.inRole("none").post("/invitations/accept", secretOf(withdrawn)).refused(409);
        User.inRole("none").post("/invitations/accept", secretOf(expired)).refused(409);
        assertThat(scene.vendor()
                        .post(organisation + "/invitations", Map.of("email", "a@b\r\nBcc: c@d"))
                        .refused(400))
                .contains("email");
    }

    @Test
    void aRemovedMemberKeepsNoWayBackIn() {
        String own =
                scene.vendor().get(organisation + "/members").ok().at("/0/id").asText();
        assertThat(scene.vendor()
                        .call("DELETE", organisation + "/members/" + own, null)
                        .refused(409))
                .contains("last member");
        User colleague = User.inRole("vendor", scene.organisation);
        Map<String, String> invitation = secretOf(invite(scene.vendor()));
        User script = scene.token("READ");

        assertThat(colleague.call("DELETE", organisation + "/members/" + own, null).status)
                .isEqualTo(204);

        script.get("/products").refused(401);
        scene.vendor().post("/invitations/accept", invitation).refused(409);
        scene.vendor()
                .post(organisation + "/invitations", Map.of("email", "me@test.invalid"))
                .refused(404);
        scene.vendor()
                .post(organisation + "/tokens", Map.of("name", "Late", "scopes", List.of("READ"), "days", 1))
                .refused(404);
    }
}
