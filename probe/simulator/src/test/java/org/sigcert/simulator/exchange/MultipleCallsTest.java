package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.ALERTING;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.DISCONNECT;
import static org.sigcert.simulator.exchange.World.HOLD;
import static org.sigcert.simulator.exchange.World.RETRIEVE;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.UNI_C;
import static org.sigcert.simulator.exchange.World.invoke;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.rose.Operation;

/** Call waiting, hold, terminal portability, three-party calls, conferences and preemption. */
class MultipleCallsTest {
    private final World world = new World();

    @Test
    void aWaitingCallTakesTheChannelThatIsGivenUp() {
        world.arrange("B", "waiting=yes", "channels=1").connect("A", "B").call("C", UNI_B);
        assertThat(world.contents("B SETUP", Dss1Element.CHANNEL_IDENTIFICATION))
                .isEqualTo("80");
        assertThat(world.send("B", ALERTING))
                .isEqualTo("B>C ACM free [call is a waiting call]; C ALERTING [call is a waiting call]");
        assertThat(world.call("D", UNI_B)).contains("REL 17@4");
        world.send("B", 1, DISCONNECT);
        assertThat(world.send("B", CONNECT)).isEqualTo("B>C ANM; C CONNECT");
        assertThat(world.contents("B CONNECT ACKNOWLEDGE", Dss1Element.CHANNEL_IDENTIFICATION))
                .isEqualTo("89");
    }

    @Test
    void aWaitingCallThatIsIgnoredIsReleased() {
        world.arrange("B", "waiting=yes", "channels=1", "expiring=waiting")
                .connect("A", "B")
                .call("C", UNI_B);
        world.send("B", ALERTING);
        assertThat(world.waitSeconds(1)).isEqualTo("B>C REL 19@4; C>B RLC; B DISCONNECT 102@2; C DISCONNECT 19@4");
        assertThat(world.hear("A,B")).isTrue();
    }

    @Test
    void eitherEndHoldsTheCall() {
        world.call("A", UNI_B);
        assertThat(world.send("A", HOLD)).isEqualTo("A HOLD REJECT 101@2");
        world.send("B", ALERTING);
        assertThat(world.send("A", HOLD))
                .isEqualTo("A>B CPG [remote hold]; A HOLD ACKNOWLEDGE; B NOTIFY [remote hold]");
        world.send("B", CONNECT);
        world.send("B", HOLD);
        assertThat(world.send("A", RETRIEVE))
                .isEqualTo("A>B CPG [remote retrieval]; A RETRIEVE ACKNOWLEDGE; B NOTIFY [remote retrieval]");
        assertThat(world.hear("A,B")).isFalse();
        world.send("B", RETRIEVE);
        assertThat(world.hear("A,B")).isTrue();
    }

    @Test
    void aSuspendedCallIsResumedByItsIdentityUntilT2Expires() {
        world.arrange("B", "expiring=T2").connect("A", "B");
        assertThat(world.send("B", "25 100137")).isEqualTo("B>A SUS; A NOTIFY [user suspended]; B SUSPEND ACKNOWLEDGE");
        assertThat(world.begin("B", "26 100138")).isEqualTo("B RESUME REJECT 83@2");
        assertThat(world.begin("B", "26 100137")).isEqualTo("B>A RES; A NOTIFY [user resumed]; B RESUME ACKNOWLEDGE");
        assertThat(world.waitSeconds(1)).isEmpty();
        assertThat(world.hear("A,B")).isTrue();
        world.send("B", "25");
        assertThat(world.waitSeconds(1)).isEqualTo("B>A REL 102@4; A>B RLC; A DISCONNECT 102@4");
        assertThat(world.begin("B", "26")).isEqualTo("B RESUME REJECT 85@2");
        assertThat(world.arrange("B", "channels=1").call("A", UNI_B)).endsWith("B SETUP");
    }

    @Test
    void threePartiesTalkUntilOneLeaves() {
        String begin = "62" + invoke(Operation.BEGIN_3PTY, "");
        assertThat(world.connect("B", "A").send("B", begin)).isEqualTo("B FACILITY invalidCallState");
        world.send("B", HOLD);
        assertThat(world.connect("B", "C").send("B", 1, begin))
                .startsWith("B>C CPG [conference established]; B>A CPG [conference established]")
                .contains("B FACILITY return result");
        assertThat(world.hear("A,B,C")).isTrue();
        assertThat(world.send("B", 2, DISCONNECT)).startsWith("B>C REL 16@0; B>A CPG [conference disconnected]");
        assertThat(world.hear("A,B")).isFalse();
        world.send("B", 1, RETRIEVE);
        assertThat(world.hear("A,B")).isTrue();
    }

    @Test
    void theServedUserControlsAConference() {
        confer();
        assertThat(world.send("B", 1, "62" + invoke(Operation.ISOLATE_CONF, "020101")))
                .startsWith("B>A CPG [isolated]; B>C CPG [other party isolated]; B>D CPG [other party isolated]");
        assertThat(world.ask("check-no-path", "parties=A,C")).isTrue();
        assertThat(world.hear("B,C,D")).isTrue();
        world.send("B", 1, "62" + invoke(Operation.REATTACH_CONF, "020101"));
        assertThat(world.begin("B", "05" + SPEECH + invoke(Operation.SPLIT_CONF, "3006020101020102")))
                .startsWith("B>C CPG [conference disconnected]; B>A CPG [other party split]")
                .contains("B CONNECT return result");
        assertThat(List.of(world.hear("B,C"), world.hear("A,D"), world.hear("A,C")))
                .containsExactly(true, true, false);
        assertThat(world.send("B", 1, "62" + invoke(Operation.DROP_CONF, "020102")))
                .isEqualTo("B FACILITY illPartyId");
        assertThat(world.send("B", 1, "62" + invoke(Operation.FLOAT_CONF, ""))).isEqualTo("B FACILITY notAllowed");
        assertThat(world.send("D", DISCONNECT)).contains("B>A CPG [other party disconnected]", "B FACILITY partyDISC");
        assertThat(world.send("B", 1, DISCONNECT)).isEqualTo("B>A REL 16@0; A>B RLC; A DISCONNECT 16@0");
    }

    @Test
    void aFloatingConferenceEndsWhenOnePartyIsLeft() {
        world.arrange("B", "floating=yes");
        confer();
        assertThat(world.send("B", 1, DISCONNECT))
                .startsWith("B>A CPG [conference floating]")
                .doesNotContain("REL");
        assertThat(world.hear("A,C,D")).isTrue();
        world.send("D", DISCONNECT);
        assertThat(world.send("C", DISCONNECT))
                .startsWith("C>B REL 16@0; B>A CPG [other party disconnected]; B>A REL 16@0");
    }

    @Test
    void aHigherPrecedenceTakesTheCircuitOfATransitCall() {
        world.arrange("A", "mlpp=yes", "transit=B")
                .arrange("B", "mlpp=yes", "circuits=1")
                .arrange("C", "mlpp=yes");
        assertThat(world.call("A", UNI_C, precedence(3))).isEqualTo("A>B IAM; B>C IAM; C SETUP mLPPCallRequest");
        assertThat(world.contents("B>C IAM", IsupParameter.MLPP_PRECEDENCE)).isEqualTo("430991000001");
        assertThat(world.send("C", CONNECT)).endsWith("A CONNECT return result");
        assertThat(world.call("B", UNI_C, precedence(3))).isEqualTo("B RELEASE COMPLETE 46@2 return result");
        assertThat(world.call("B", UNI_C, precedence(1)))
                .startsWith("B>C REL 9@4; B>A REL 8@4; C>B RLC; A>B RLC; B>C IAM")
                .endsWith("C DISCONNECT 8@4; C SETUP mLPPCallRequest");
    }

    @Test
    void aCallToAUserWithoutMlppCannotBePreempted() {
        world.arrange("A", "mlpp=yes", "circuits=1").call("A", UNI_B, precedence(3));
        world.send("B", CONNECT);
        assertThat(world.call("A", UNI_B, precedence(0))).isEqualTo("A RELEASE COMPLETE 46@2 return result");
    }

    static String precedence(int level) {
        return SPEECH + invoke(Operation.MLPP_CALL_REQUEST, "300d 0a010" + level + " 0a0101 04050991000001");
    }

    private void confer() {
        assertThat(world.connect("B", "A").send("B", "62" + invoke(Operation.BEGIN_CONF, "020104")))
                .isEqualTo(
                        "B>A CPG [conference established]; A NOTIFY [conference established]; B FACILITY return result");
        for (String party : List.of("C", "D")) {
            assertThat(world.connect("B", party).send("B", "62" + invoke(Operation.ADD_CONF, "020101")))
                    .startsWith("B>" + party + " CPG [conference established]; B>A CPG [other party added]")
                    .contains("B DISCONNECT 16@2 return result");
        }
        assertThat(world.hear("A,B,C,D")).isTrue();
    }
}
