package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.ALERTING;
import static org.sigcert.simulator.exchange.World.BUSY;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.DISCONNECT;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.UNI_C;
import static org.sigcert.simulator.exchange.World.digits;

import org.junit.jupiter.api.Test;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.rose.Operation;

class DiversionTest {
    private static final String TO_C = "divert-to=" + UNI_C;
    private static final String DEFLECT =
            "62" + World.invoke(Operation.CALL_DEFLECTION, "3013 3011 a10f 0a0101 120a" + digits(UNI_C));

    private final World world = new World();

    @Test
    void forwardsUnconditionallyAndTellsBothEnds() {
        world.arrange("B", "diversion=unconditional", TO_C);
        assertThat(world.call("A", UNI_B))
                .isEqualTo("A>B IAM; B>A ACM [call is diverting]; B>C IAM; A NOTIFY [call is diverting]; C SETUP");
        assertThat(world.contents("B>A ACM", IsupParameter.CALL_DIVERSION_INFORMATION))
                .isEqualTo("1a");
        assertThat(world.contents("B>C IAM", IsupParameter.REDIRECTION_INFORMATION))
                .isEqualTo("3331");
        assertThat(world.contents("C SETUP", Dss1Element.REDIRECTING_NUMBER)).isEqualTo("11008f" + digits(UNI_B));
        assertThat(world.send("C", ALERTING)).isEqualTo("C>B ACM free; B>A CPG alerting free; A ALERTING");
        assertThat(world.contents("A ALERTING", Dss1Element.REDIRECTION_NUMBER)).isEqualTo("1180" + digits(UNI_C));
        world.send("C", CONNECT);
        assertThat(world.hear("A,C")).isTrue();
        assertThat(world.send("A", DISCONNECT))
                .isEqualTo("A>B REL 16@0; B>C REL 16@0; B>A RLC; C>B RLC; C DISCONNECT 16@0");
    }

    @Test
    void forwardsOnBusyAndTellsNobody() {
        world.arrange("B", "diversion=busy", TO_C, "notify=no").call("A", UNI_B);
        assertThat(world.send("B", BUSY)).isEqualTo("B>A ACM [call is diverting]; B>C IAM; C SETUP");
        assertThat(world.contents("B>C IAM", IsupParameter.REDIRECTION_INFORMATION))
                .isEqualTo("1411");
        assertThat(world.contents("C SETUP", Dss1Element.REDIRECTING_NUMBER)).isEmpty();
        assertThat(world.send("C", CONNECT)).isEqualTo("C>B CON free; B>A ANM free; A CONNECT");
        assertThat(world.contents("A CONNECT", Dss1Element.REDIRECTION_NUMBER)).isEmpty();
    }

    @Test
    void withLateReleaseTheServedUserRingsUntilTheOtherDoes() {
        world.arrange("B", "diversion=no-reply", TO_C, "release=late", "expiring=no-reply")
                .call("A", UNI_B);
        world.send("B", ALERTING);
        assertThat(world.contents("B>A ACM", IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS))
                .isEqualTo("02");
        assertThat(world.waitSeconds(1)).isEqualTo("B>C IAM; C SETUP");
        assertThat(world.send("C", ALERTING))
                .isEqualTo(
                        "C>B ACM free; B>A CPG alerting free [call is diverting]; A NOTIFY [call is diverting]; B DISCONNECT 31@2");
    }

    @Test
    void theServedUserMayStillAnswerALateDiversion() {
        world.arrange("B", "diversion=deflection", "release=late").call("A", UNI_B);
        world.send("B", ALERTING);
        assertThat(world.send("B", DEFLECT)).isEqualTo("B>C IAM; C SETUP");
        assertThat(world.send("C", BUSY)).isEqualTo("C>B REL 17@0; B>C RLC; B FACILITY notAvailable");
        world.send("B", DEFLECT);
        assertThat(world.send("B", CONNECT)).isEqualTo("B>C REL 31@4; B>A ANM; C>B RLC; A CONNECT; C DISCONNECT 31@4");
    }

    @Test
    void deflectsAtOnceIfItIsSubscribed() {
        world.call("A", UNI_B);
        assertThat(world.send("B", DEFLECT)).isEqualTo("B FACILITY notSubscribed");
        world.arrange("B", "diversion=deflection").call("A", UNI_B);
        assertThat(world.send("B", DEFLECT))
                .isEqualTo(
                        "B>A ACM; B>C IAM; B>A CPG [call is diverting]; A NOTIFY [call is diverting]; B DISCONNECT 31@2 return result; C SETUP");
        assertThat(world.send("C", BUSY)).isEqualTo("C>B REL 17@0; B>A REL 17@0; B>C RLC; A>B RLC; A DISCONNECT 17@0");
    }

    @Test
    void aLoopOfDiversionsEnds() {
        world.arrange("B", "diversion=unconditional", TO_C)
                .arrange("C", "diversion=unconditional", "divert-to=" + UNI_B);
        String all = world.call("A", UNI_B);
        assertThat(all.split("IAM", -1)).hasSize(7);
        assertThat(all).endsWith("A DISCONNECT 21@4");
    }

    @Test
    void aQ767NetworkHearsNothingOfIt() {
        world.arrange("A", "isup=q767").arrange("C", "isup=q767").arrange("B", "diversion=unconditional", TO_C);
        assertThat(world.call("A", UNI_B)).isEqualTo("A>B IAM; B>A ACM [call is diverting]; B>C IAM; C SETUP");
        assertThat(world.contents("C SETUP", Dss1Element.REDIRECTING_NUMBER)).isEmpty();
        world.send("C", ALERTING);
        assertThat(world.contents("C>B ACM", IsupParameter.REDIRECTION_NUMBER_RESTRICTION))
                .isEmpty();
    }
}
