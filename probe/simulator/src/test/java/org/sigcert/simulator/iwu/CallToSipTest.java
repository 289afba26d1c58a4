package org.sigcert.simulator.iwu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupMessage.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.simulator.iwu.Peers.SDP;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.BearerElement;
import org.sigcert.codecs.isup.BiccFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipMethod;

class CallToSipTest {
    private static final String NUMBER = "1632960001";

    private Peers peers = new Peers("isup");

    @Test
    void theCancelWaitsForAResponseAndALateAnswerGetsABye() {
        assertThat(peers.iam(NUMBER, 0)).isEqualTo("INVITE");
        assertThat(peers.trunk(REL, Cause.of(16).forTrunk())).isEqualTo("RLC");
        assertThat(peers.respond(INVITE, 100, "", "")).isEqualTo("CANCEL");
        assertThat(peers.respond(INVITE, 200, "Record-Route: <sip:far;lr>, <sip:near;lr>\n", SDP))
                .isEqualTo("ACK BYE");
        assertThat(peers.text(SipMethod.BYE))
                .startsWith("BYE sip:callee@b ")
                .contains("Route: <sip:near;lr>, <sip:far;lr>", "Q.850;cause=16");
    }

    @Test
    void continuityIsOfferedAsAPreconditionAndHoldsTheAcmBack() {
        peers.iam(NUMBER, 2);
        assertThat(peers.text(INVITE)).contains("Require: precondition", "a=curr:qos local none");
        assertThat(peers.reliably(180, SDP)).isEqualTo("PRACK");
        assertThat(peers.trunk(COT, Build.element(CONTINUITY_INDICATORS, CONTINUITY, 1)))
                .isEqualTo("UPDATE ACM");
        assertThat(peers.text(SipMethod.UPDATE)).contains("a=curr:qos local sendrecv");
    }

    @Test
    void digitsAreCollectedUntilToiw1RunsOut() {
        assertThat(peers.iam("207", 0)).isEmpty();
        assertThat(peers.trunk(SAM, Build.element(SUBSEQUENT_NUMBER, ADDRESS_SIGNALS, "9460")))
                .isEmpty();
        assertThat(peers.after(Timeout.TOIW1.declared.toMillis())).isEqualTo("INVITE ACM");
        assertThat(peers.text(INVITE)).startsWith("INVITE sip:+442079460@");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rfc3398", "bicc-backward"})
    void inOverlapA484StandsOnlyWhenNoDigitFollows(String mode) {
        peers = new Peers(mode);
        peers.iam("207946", 0);
        assertThat(peers.respond(INVITE, 484, "", "")).isEqualTo("ACK");
        assertThat(peers.trunk(SAM, Build.element(SUBSEQUENT_NUMBER, ADDRESS_SIGNALS, "0")))
                .isEqualTo("INVITE");
        peers.respond(INVITE, 484, "", "");
        assertThat(peers.after(1000)).isEqualTo("REL");
        assertThat(Cause.inRelease(peers.last(REL)).value()).isEqualTo(28);
    }

    @Test
    void inBiccTheInviteWaitsForTheBearer() {
        peers = new Peers("bicc");
        Map<String, String> call = Map.of("cic", "" + peers.circuit());
        assertThat(peers.unit.perform("set-up-bearer", call)).isFalse();
        Element forward = Element.of(APPLICATION_TRANSPORT)
                .plus(Build.element(BearerElement.ACTION_INDICATOR, BiccFields.ACTION, 2));
        assertThat(peers.iam(NUMBER, 0, forward)).isEqualTo("APM");
        assertThat(peers.unit.perform("set-up-bearer", call)).isTrue();
        assertThat(peers.after(10)).isEqualTo("INVITE ACM");
        assertThat(peers.unit.perform("bearer-is-released", call)).isFalse();
    }

    @Test
    void aRetrievalWaitsForTheHoldToBeAnswered() {
        peers.iam(NUMBER, 0);
        assertThat(peers.respond(INVITE, 200, "", SDP)).isEqualTo("ACK CON");
        assertThat(notify(0x79)).isEqualTo("INVITE");
        assertThat(peers.text(INVITE)).contains("a=sendonly");
        assertThat(notify(0x7a)).isEmpty();
        assertThat(peers.respond(INVITE, 200, "", SDP + "a=recvonly\n")).isEqualTo("ACK INVITE");
        assertThat(peers.text(INVITE)).contains("a=sendrecv", "o=- 1 3 ");
    }

    @ParameterizedTest
    @CsvSource({"fe90,INVITE", "fe94,INVITE CFN", "fe8c,CFN", "fe82,REL", "fe80,REL", "fd82,INVITE CFN"})
    void anUnknownParameterIsTreatedAsItsInstructionsSay(String instructions, String reaction) {
        Element compatibility =
                Element.of(PARAMETER_COMPATIBILITY_INFORMATION).with(Element.CONTENTS, Octets.hex(instructions));
        assertThat(peers.iam(NUMBER, 0, Element.of(IsupParameter.byCode(0xfe)), compatibility))
                .isEqualTo(reaction);
    }

    private String notify(int notification) {
        return peers.trunk(
                CPG,
                Build.element(EVENT_INFORMATION, EVENT, 2),
                Build.element(GENERIC_NOTIFICATION_INDICATOR, Dss1Fields.NOTIFICATION, notification));
    }
}
