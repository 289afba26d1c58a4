package org.sigcert.portal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.WebSocketHandshakeException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class EnrolmentTest extends PortalTest {
    private final String own = UUID.randomUUID().toString();

    private static int dial(String credential, String code) {
        Throwable refusal = catchThrowable(() -> new ScriptedProbe(credential, code).drop());
        return refusal == null
                ? 101
                : ((WebSocketHandshakeException) refusal.getCause())
                        .getResponse()
                        .statusCode();
    }

    @Test
    void aCodeWorksOnceAndIsNeverACredential() {
        String code = scene.credential();
        assertThat(dial(code, "none")).isEqualTo(401);
        assertThat(dial(code, code)).isEqualTo(401);
        assertThat(dial("short", code)).isEqualTo(401);

        assertThat(dial(own, code)).isEqualTo(101);

        assertThat(dial(UUID.randomUUID().toString(), code)).isEqualTo(401);
        assertThat(dial(code, "none")).isEqualTo(401);
        assertThat(dial(own, "none")).isEqualTo(101);
        assertThat(dial(own, code)).isEqualTo(101);
    }

    @ParameterizedTest
    @CsvSource({"167, 101", "169, 401"})
    void aCodeLastsAWeek(int hours, int status) {
        Scene.sql("update probe set created_at = now() - interval '" + hours + " hours' where id = '" + scene.probeId()
                + "'");

        assertThat(dial(own, scene.credential())).isEqualTo(status);
    }

    @Test
    void aRevokedProbesCodeIsVoid() {
        scene.staff().post("/probes/" + scene.probeId() + "/revoke", null).ok();

        assertThat(dial(own, scene.credential())).isEqualTo(401);
    }

    @Test
    void aProbeThatIsEnrolledCannotTakeASecondPlace() {
        assertThat(dial(own, scene.credential())).isEqualTo(101);
        try (Scene other = new Scene()) {
            assertThat(dial(own, other.credential())).isEqualTo(101);

            assertThat(dial(UUID.randomUUID().toString(), other.credential()))
                    .as("the second code is unspent")
                    .isEqualTo(101);
        }
    }
}
