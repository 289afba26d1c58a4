package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.ALERTING;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.DISCONNECT;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.UNI_C;
import static org.sigcert.simulator.exchange.World.element;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Octets;

class InternationalCallTest {
    private static final String WITH_TONES = "04039190a5";

    @Test
    void setsUpAndClearsACall() {
        World world = new World();
        assertThat(world.call("A", UNI_B)).isEqualTo("A>B IAM; B SETUP");
        assertThat(world.send("B", "02")).isEmpty();
        assertThat(world.send("B", ALERTING)).isEqualTo("B>A ACM free; A ALERTING");
        assertThat(world.hear("A,B")).isFalse();
        assertThat(world.send("B", CONNECT)).isEqualTo("B>A ANM; A CONNECT");
        assertThat(world.hear("A,B")).isTrue();
        assertThat(world.hear("A,C")).isFalse();
        assertThat(world.send("A", DISCONNECT)).isEqualTo("A>B REL 16@0; B>A RLC; B DISCONNECT 16@0");
        assertThat(world.ask("check-no-path", "parties=A,B")).isTrue();
    }

    @Test
    void sendsTheOptionalMessagesInAnEarlyMode() {
        World world = new World("uni-to-uni-early");
        assertThat(world.call("A", UNI_B)).isEqualTo("A>B IAM; A>B COT; B>A ACM; B SETUP");
        assertThat(world.send("B", ALERTING)).isEqualTo("B>A CPG alerting; A ALERTING");
    }

    @Test
    void transitsBetweenTwoCircuitsWhenItIsAlone() {
        World world = new World("one-network");
        assertThat(world.isup("B", 1, "01 00 2001 0a 00 02 00 08 8410 99535510000f"))
                .isEqualTo("A>C IAM");
        assertThat(world.contents("A>C IAM", IsupParameter.CALLED_PARTY_NUMBER)).isEqualTo("0310550501f0");
        assertThat(world.isup("C", 31, "07 1604 00")).isEqualTo("A>B CON free");
        assertThat(world.hear("B,C")).isTrue();
        assertThat(world.isup("C", 31, "0c 02 00 02 8090")).isEqualTo("A>B REL 16@0; A>C RLC");
    }

    @ParameterizedTest
    @CsvSource({
        "5550999, lines=free, 1@4",
        "5560999, lines=free, 1@10",
        "7770100, lines=free, 3@7",
        "55501, lines=free, 28@4",
        "5550100, channels=0, 17@4",
        "5560100, lines=busy, 17@10",
        "5550100, congestion=ordinary, 34@3"
    })
    void saysWhyAndWhereACallFailed(String number, String setting, String cause) {
        assertThat(new World().arrange("B", setting).call("A", "992" + number))
                .isEqualTo("A>B IAM; B>A REL %s; A>B RLC; A DISCONNECT %s".formatted(cause, cause));
    }

    @Test
    void givesUpWhenNobodyRespondsOrAnswers() {
        World world = new World().arrange("B", "expiring=T303").arrange("A", "expiring=T9");
        world.call("A", UNI_B);
        assertThat(world.waitSeconds(1))
                .isEqualTo("B>A REL 18@4; A>B RLC; A DISCONNECT 18@4; B SETUP; B DISCONNECT 102@2");
        world.call("A", UNI_B);
        world.send("B", ALERTING);
        assertThat(world.waitSeconds(1)).isEqualTo("A>B REL 19@4; B>A RLC; A DISCONNECT 19@2; B DISCONNECT 19@4");
    }

    @ParameterizedTest
    @CsvSource({
        "no, no, " + WITH_TONES + ", 06, '', 9190a5",
        "no, no, '', 06, 00, 8090a3",
        "no, incoming, '', 06, 00, 8090a3",
        "outgoing, no, '', 00, '', 8090a3"
    })
    void fallsBackWhereItMust(String inA, String inB, String chosen, String required, String used, String bearer) {
        World world = new World().arrange("A", "fallback=" + inA).arrange("B", "fallback=" + inB);
        world.call("A", UNI_B, SPEECH + WITH_TONES);
        world.send("B", CONNECT + chosen);
        assertThat(world.contents("A>B IAM", IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT))
                .isEqualTo(required);
        assertThat(world.latest("B SETUP").all(Dss1Element.BEARER_CAPABILITY)).hasSize(inA.equals(inB) ? 2 : 1);
        assertThat(world.contents("B>A CON", IsupParameter.TRANSMISSION_MEDIUM_USED))
                .isEqualTo(used);
        assertThat(world.contents("A CONNECT", Dss1Element.BEARER_CAPABILITY)).isEqualTo(bearer);
        assertThat(world.ask("check-fallback", "network=A")).isEqualTo(inA.equals("outgoing"));
    }

    @ParameterizedTest
    @CsvSource({"lacks=nothing, true", "lacks=segmentation, false", "isup=q767, false"})
    void segmentsALongIam(String inB, boolean delivered) {
        World world = new World().arrange("A", "long-iam=yes").arrange("B", inB);
        String data = "04" + "41".repeat(128);
        assertThat(world.call("A", UNI_B, SPEECH + element(0x7e, data))).isEqualTo("A>B IAM; A>B SGM; B SETUP");
        assertThat(world.contents("B SETUP", Dss1Element.USER_USER)).isEqualTo(delivered ? data : "");
    }

    @Test
    void aMultirateCallTakesItsChannelsAndCircuits() {
        World world = new World();
        assertThat(world.call("pri-a", "9925550200", "04028895")).isEqualTo("A>B IAM; pri-b SETUP");
        assertThat(world.contents("pri-b SETUP", Dss1Element.CHANNEL_IDENTIFICATION))
                .isEqualTo("a99303fefffe");
        assertThat(world.latest("A>B IAM").number(IsupFields.CIC)).hasValue(1);
        assertThat(world.call("pri-a", "9925550200", "04028893")).isEqualTo("A>B IAM; pri-b SETUP");
        assertThat(world.latest("A>B IAM").number(IsupFields.CIC).orElseThrow()).isGreaterThan(25);
        assertThat(world.call("pri-a", "9925550200", "04028891")).isEqualTo("pri-a RELEASE COMPLETE 34@2");
        world.arrange("B", "lacks=multirate").send("pri-a", 1, DISCONNECT);
        assertThat(world.call("pri-a", "9925550200", "04028891")).startsWith("A>B IAM; B>A REL 65@7");
    }

    @ParameterizedTest
    @CsvSource({"A, T6, A>B REL 102@4", "B, T38, B>A REL 102@7"})
    void aCalledLineThatHangsUpSuspendsTheCall(String network, String timer, String release) {
        World world = new World().arrange(network, "expiring=" + timer);
        assertThat(world.call("A", "9925560100")).isEqualTo("A>B IAM; B>A ACM free; A ALERTING pi=1");
        assertThat(world.ask("check-ringing", "network=B", "line=undetermined")).isTrue();
        assertThat(world.operate("answer", "network=B", "line=undetermined")).isEqualTo("B>A ANM; A CONNECT");
        assertThat(world.operate("hang-up", "network=B", "line=undetermined")).isEqualTo("B>A SUS");
        assertThat(world.operate("answer", "network=B", "line=undetermined")).isEqualTo("B>A RES");
        assertThat(world.waitSeconds(2)).isEmpty();
        world.operate("hang-up", "network=B", "line=undetermined");
        assertThat(world.waitSeconds(1)).startsWith(release);
    }

    @ParameterizedTest
    @CsvSource({"non-isdn, pi=3, 16@0", "undetermined, pi=1, 16@10"})
    void aLinePlacesAndClearsACall(String line, String progress, String cause) {
        World world = new World();
        assertThat(world.operate("place-call", "network=A", "line=" + line, "number=" + UNI_C, "bearer=audio"))
                .isEqualTo("A>C IAM; C SETUP " + progress);
        world.send("C", CONNECT);
        assertThat(world.hear("A,C")).isTrue();
        assertThat(world.operate("hang-up", "network=A", "line=" + line)).startsWith("A>C REL " + cause);
    }

    @Test
    void discardsBicc() {
        World world = new World("one-network");
        assertThat(world.isup("B", 1, "12")).isEqualTo("A>B RLC");
        assertThat(world.mtp(Octets.hex("0d 01800000 01000000 12"))).isEmpty();
    }

    @Test
    void theOperatorRefusesWhatItDoesNotKnow() {
        World world = new World("one-network");
        assertThat(world.ask("arrange", "network=A", "cug=third")).isFalse();
        assertThat(world.ask("arrange", "network=A", "colour=red")).isFalse();
        assertThat(world.ask("arrange", "network=B")).isFalse();
        assertThat(world.ask("answer", "network=A", "line=non-isdn")).isFalse();
        assertThat(world.ask("dance", "network=A", "line=non-isdn")).isFalse();
    }
}
