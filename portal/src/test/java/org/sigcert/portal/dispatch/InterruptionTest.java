package org.sigcert.portal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class InterruptionTest extends PortalTest {
    private static final String CAUSE = "The probe was restarted.";

    @Test
    void anInterruptedRunIsOrderedAgainAndItsCauseIsShownUntilItGoesOn() {
        ScriptedProbe probe = scene.connect();
        String submission = scene.submitted();
        FromPortal.Run first = scene.start(submission, probe);

        for (int times = 0; times < 2; times++) {
            probe.say(new FromProbe.Interrupted(first.job(), CAUSE));
            FromPortal.Run again = probe.await(FromPortal.Run.class);
            assertThat(again)
                    .usingRecursiveComparison()
                    .ignoringFields("millisLeft")
                    .isEqualTo(first);
            assertThat(again.millisLeft()).isBetween(1L, first.millisLeft());
        }
        assertThat(scene.campaign(first.job()).get("note").asText()).isEqualTo(CAUSE);
        assertThat(scene.staff().get(submission + "/history").text()).containsOnlyOnce(CAUSE);

        probe.say(new FromProbe.CaseStarted(first.job(), "TC315001"));
        probe.catchUp();
        assertThat(scene.campaign(first.job()).hasNonNull("note")).isFalse();
    }

    @Test
    void itIsStoppedOnceItsSlotIsOver() {
        ScriptedProbe probe = scene.connect();
        UUID job = scene.start(scene.submitted(), probe).job();
        Scene.endSlot(job);
        probe.await(FromPortal.Stop.class);

        probe.say(new FromProbe.Interrupted(job, CAUSE));

        assertThat(probe.catchUp())
                .contains(new FromPortal.Stop(job, "The slot ended."))
                .noneMatch(FromPortal.Run.class::isInstance);
    }
}
