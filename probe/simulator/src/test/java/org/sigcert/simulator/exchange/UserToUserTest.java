package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.ALERTING;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.DISCONNECT;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.result;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.rose.Operation;

class UserToUserTest {
    private static final String DATA = " 7e03044869";
    private static final String INFORMATION = "20" + DATA;

    private final World world = new World();

    @Test
    void service1IsInForceOnlyIfTheSetupHadUserData() {
        for (String inSetup : List.of(DATA, "")) {
            world.call("A", UNI_B, SPEECH + inSetup);
            world.send("B", ALERTING + DATA);
            world.send("B", CONNECT + DATA);
            world.send("A", DISCONNECT + DATA);
            assertThat(Stream.of("B SETUP", "A ALERTING", "A CONNECT", "B DISCONNECT")
                            .map(it -> world.contents(it, Dss1Element.USER_USER)))
                    .containsOnly(inSetup.isEmpty() ? "" : "044869");
        }
    }

    @Test
    void aNetworkWithoutTheServiceSaysThatItDiscardedTheData() {
        world.arrange("B", "lacks=uus").call("A", UNI_B, SPEECH + DATA);
        assertThat(world.contents("B SETUP", Dss1Element.USER_USER)).isEmpty();
        assertThat(world.send("B", ALERTING)).isEqualTo("B>A ACM free; A STATUS 43@2; A ALERTING");
        assertThat(world.contents("B>A ACM", IsupParameter.USER_TO_USER_INDICATORS))
                .isEqualTo("81");
    }

    @Test
    void service2CarriesTwoMessagesBeforeAnswer() {
        assertThat(world.call("A", UNI_B, SPEECH + request(2, false))).isEqualTo("A>B IAM; B SETUP userUserService");
        assertThat(world.send("B", ALERTING + result(1))).isEqualTo("B>A ACM free; A ALERTING return result");
        assertThat(Stream.generate(() -> world.send("B", INFORMATION)).limit(3))
                .containsExactly("B>A USR; A USER INFORMATION", "B>A USR; A USER INFORMATION", "");
        world.send("B", CONNECT);
        assertThat(world.send("A", INFORMATION)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "uus=refused, 1, 03, ''",
        "uus=refused, 2, 09, ''",
        "uus=refused, 3, '', 21",
        "lacks=uus, 1, '', ''",
        "isup=q767, 3, '', ''"
    })
    void aRequestThatIsNotEssentialIsRejectedAndTheCallGoesOn(String inB, int service, String inAcm, String inAnm) {
        assertThat(world.arrange("B", inB).call("A", UNI_B, SPEECH + request(service, false)))
                .isEqualTo("A>B IAM; B SETUP");
        assertThat(world.send("B", ALERTING) + world.send("B", CONNECT))
                .containsOnlyOnce("rejectedByTheNetwork")
                .contains("A CONNECT");
        assertThat(world.contents("B>A ACM", IsupParameter.USER_TO_USER_INDICATORS))
                .isEqualTo(inAcm);
        assertThat(world.contents("B>A ANM", IsupParameter.USER_TO_USER_INDICATORS))
                .isEqualTo(inAnm);
    }

    @Test
    void anEssentialRequestThatFailsEndsTheCall() {
        assertThat(world.call("A", "9925550400", SPEECH + request(2, true))).startsWith("A>B IAM; B>A REL 88@4");
        world.call("A", UNI_B, SPEECH + request(3, true));
        assertThat(world.send("B", CONNECT)).startsWith("B>A REL 69@4");
        assertThat(world.arrange("B", "uus=refused").call("A", UNI_B, SPEECH + request(1, true)))
                .endsWith("A DISCONNECT 29@4 rejectedByTheNetwork");
        assertThat(world.contents("B>A REL", IsupParameter.CAUSE_INDICATORS)).isEqualTo("849d2a");
        world.arrange("B", "lacks=uus").call("A", UNI_B, SPEECH + request(2, true));
        assertThat(world.send("B", ALERTING)).startsWith("B>A ACM free; A>B REL 69@4");
    }

    @Test
    void service3IsAskedForDuringTheCall() {
        String ask = "62" + request(3, false);
        assertThat(world.arrange("B", "uus=refused").connect("A", "B").send("A", ask))
                .isEqualTo("A>B FAR; B>A FRJ 29@4; A FACILITY rejectedByTheNetwork");
        assertThat(world.arrange("B", "lacks=uus").send("A", ask)).isEqualTo("A>B FAR");
        assertThat(world.waitSeconds(11)).isEqualTo("A FACILITY rejectedByTheNetwork");
        assertThat(world.arrange("B").send("A", ask)).isEqualTo("A>B FAR; B FACILITY userUserService");
        assertThat(world.send("A", INFORMATION)).isEmpty();
        assertThat(world.send("B", "62" + result(1))).isEqualTo("B>A FAA; A FACILITY return result");
        assertThat(world.send("A", INFORMATION)).isEqualTo("A>B USR; B USER INFORMATION");
    }

    private static String request(int service, boolean essential) {
        return World.invoke(Operation.USER_USER_SERVICE, "3006 81010" + service + " 8201" + (essential ? "00" : "ff"));
    }
}
