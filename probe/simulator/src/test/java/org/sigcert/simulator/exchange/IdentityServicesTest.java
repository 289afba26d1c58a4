package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.World.CONNECT;
import static org.sigcert.simulator.exchange.World.DISCONNECT;
import static org.sigcert.simulator.exchange.World.SPEECH;
import static org.sigcert.simulator.exchange.World.UNI_B;
import static org.sigcert.simulator.exchange.World.digits;
import static org.sigcert.simulator.exchange.World.element;
import static org.sigcert.simulator.exchange.World.invoke;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;

class IdentityServicesTest {
    @ParameterizedTest
    @CsvSource({
        "clir=no, 5550101, 1181:9915550101", "clir=no, 1234567, 1183:9915550100",
        "screening=no, 1234567, 1180:9911234567 1183:9915550100", "clir=yes, 5550101, 00a3:"
    })
    void screensAndPresentsTheCallingLine(String setting, String given, String shown) {
        World world = new World().arrange("A", setting);
        world.call("A", UNI_B, SPEECH + element(0x6c, "a1" + digits(given)) + element(0x6d, "805031"));
        assertThat(numbers(world.latest("B SETUP"), Dss1Element.CALLING_PARTY_NUMBER))
                .isEqualTo(shown);
        assertThat(world.contents("B SETUP", Dss1Element.CALLING_PARTY_SUBADDRESS))
                .isEqualTo(setting.equals("clir=yes") ? "" : "805031");
    }

    @ParameterizedTest
    @CsvSource({
        "yes, colr=no, 1181:9925550101",
        "yes, screening=no, 1180:9925550101",
        "yes, colr=yes, 00a3:",
        "yes, col=unavailable, 00c3:",
        "no, col=always, ''"
    })
    void screensAndPresentsTheConnectedLine(String colp, String setting, String shown) {
        World world = new World().arrange("A", "colp=" + colp).arrange("B", setting);
        world.call("A", UNI_B);
        world.send("B", CONNECT + element(0x4c, "a1" + digits("5550101")) + element(0x4d, "805031"));
        assertThat(world.latest("B>A CON").all(IsupParameter.CONNECTED_NUMBER)).hasSize(1);
        assertThat(numbers(world.latest("A CONNECT"), Dss1Element.CONNECTED_NUMBER))
                .isEqualTo(shown);
        assertThat(world.contents("A CONNECT", Dss1Element.CONNECTED_SUBADDRESS))
                .isEqualTo(shown.startsWith("11") ? "805031" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "cug=first, cug=first, B SETUP cUGCall",
        "cug=first, cug=none, B>A REL 87@4",
        "cug=first, cug=second incoming-access=yes, B>A REL 87@4",
        "cug=first, cug=first incoming-barred=yes, B>A REL 55@4",
        "cug=first, lacks=cug, B>A REL 29@7",
        "cug=first outgoing-access=yes, lacks=cug, B SETUP",
        "cug=first outgoing-access=yes, cug=second, B>A REL 87@4",
        "cug=first outgoing-access=yes, cug=second incoming-access=yes, B SETUP",
        "cug=none, cug=first, B>A REL 87@4",
        "cug=none, cug=first incoming-access=yes, B SETUP"
    })
    void keepsCallsWithinTheirGroups(String inA, String inB, String outcome) {
        World world = new World().arrange("A", inA.split(" ", -1)).arrange("B", inB.split(" ", -1));
        assertThat(world.call("A", UNI_B).split("; ", -1)[1]).isEqualTo(outcome);
    }

    @Test
    void refusesAGroupThatTheCallerIsNotIn() {
        World world = new World();
        String request = SPEECH + invoke(Operation.CUG_CALL, "3003820102");
        assertThat(world.call("A", UNI_B, request)).isEqualTo("A RELEASE COMPLETE 50@2 notSubscribed");
        assertThat(world.arrange("A", "cug=first").call("A", UNI_B, request))
                .isEqualTo("A RELEASE COMPLETE 29@2 invalidOrUnregisteredCUGIndex");
    }

    @ParameterizedTest
    @CsvSource({"on-request, 9915550100", "unavailable, unknown"})
    void asksForTheCallerOfAMaliciousCallButDoesNotShowIt(String cli, String registered) {
        World world = new World().arrange("A", "cli=" + cli).arrange("B", "mcid=per-call");
        assertThat(world.call("A", UNI_B)).isEqualTo("A>B IAM; B>A IDR; A>B IRS; B SETUP");
        assertThat(numbers(world.latest("B SETUP"), Dss1Element.CALLING_PARTY_NUMBER))
                .isEqualTo("00c3:");
        String request = "62" + invoke(Operation.MCID_REQUEST, "");
        assertThat(world.send("B", request)).isEqualTo("B FACILITY invalidCallState");
        world.send("B", CONNECT);
        assertThat(world.ask("check-mcid-record", "network=B", "calling=" + registered))
                .isFalse();
        assertThat(world.send("A", request)).isEqualTo("A FACILITY notIncomingCall");
        assertThat(world.send("B", request)).isEqualTo("B FACILITY return result");
        assertThat(world.ask("check-mcid-record", "network=B", "calling=" + registered))
                .isTrue();
    }

    @Test
    void goesOnWhenTheIdentificationRequestIsIgnored() {
        World world =
                new World().arrange("A", "cli=on-request", "isup=q767").arrange("B", "mcid=permanent", "expiring=T39");
        assertThat(world.call("A", UNI_B)).isEqualTo("A>B IAM; B>A IDR");
        assertThat(world.waitSeconds(1)).isEqualTo("B SETUP");
        assertThat(world.ask("check-mcid-record", "network=B", "calling=unknown"))
                .isTrue();
        assertThat(world.send("A", DISCONNECT)).isEqualTo("A>B REL 16@0; B>A RLC; B DISCONNECT 16@0");
    }

    /** Octets 3 and 3a of each number, and its digits. */
    private static String numbers(Message message, Dss1Element type) {
        return message.all(type).stream()
                .map(it -> type.contents(it).slice(0, 2) + ":" + Numbers.digits(it))
                .collect(Collectors.joining(" "));
    }
}
