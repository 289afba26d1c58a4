package org.sigcert.simulator.iwu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupMessage.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.simulator.iwu.Peers.SDP;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.simulator.Read;

class CallFromSipTest {
    private static final Element FREE = Build.element(BACKWARD_CALL_INDICATORS, CALLED_STATUS, 1);
    private static final String QOS = "a=curr:qos remote none\na=des:qos mandatory local sendrecv\na=curr:qos local ";

    private Peers peers = new Peers("isup");

    @Test
    void theByeWaitsForTheAck() {
        assertThat(peers.invite("P-Asserted-Identity: <tel:+12025550100>\nPrivacy: id\n", SDP))
                .isEqualTo("IAM");
        Element calling = peers.last(IAM).first(CALLING_PARTY_NUMBER).orElseThrow();
        assertThat(CALLING_PARTY_NUMBER.contents(calling)).isEqualTo(Octets.hex("8417 212055050100"));
        assertThat(peers.trunk(ACM, FREE)).isEqualTo("180");
        assertThat(peers.trunk(ANM)).isEqualTo("200");
        assertThat(peers.trunk(REL, Cause.of(16).forTrunk())).isEqualTo("RLC");
        assertThat(peers.request("ACK", 1, "", "")).isEqualTo("BYE");
    }

    @ParameterizedTest
    @CsvSource({
        "isup,21,480",
        "isup,41,500",
        "isup,6,480",
        "isup,120,480",
        "rfc3398,21,403",
        "rfc3398,41,503",
        "rfc3398,6,500"
    })
    void theRulesChooseTheStatus(String mode, int cause, int status) {
        peers = new Peers(mode);
        peers.invite("", SDP);
        assertThat(peers.trunk(REL, Cause.of(cause).forTrunk())).isEqualTo(status + " RLC");
    }

    @ParameterizedTest
    @CsvSource({"isup,183 IAM,200 COT", "bicc-backward,183,200 IAM"})
    void unmetPreconditionsHoldTheCotOrTheIamBack(String mode, String first, String onceMet) {
        peers = new Peers(mode);
        assertThat(peers.invite("Require: precondition\nk: 100rel\n", SDP + QOS + "none\n"))
                .isEqualTo(first);
        assertThat(peers.text(SipStatus.of(183))).contains("a=conf:qos remote sendrecv");
        assertThat(peers.request("PRACK", 2, "RAck: 2 1 INVITE\n", "")).isEqualTo("481");
        assertThat(peers.request("PRACK", 3, "RAck: 1 1 INVITE\n", "")).isEqualTo("200");
        assertThat(peers.request("UPDATE", 4, "", SDP + QOS + "sendrecv\n")).isEqualTo(onceMet);
    }

    @Test
    void aLongerInviteBecomesASam() {
        peers.invite("call", 1, "+44163296", "", SDP);
        assertThat(peers.invite("call", 2, "+441632960001", "", SDP)).isEqualTo("484 SAM");
        assertThat(Read.text(peers.last(SAM), SUBSEQUENT_NUMBER, ADDRESS_SIGNALS))
                .isEqualTo("0001");
        assertThat(peers.after(2980)).isEmpty();
        assertThat(peers.after(20)).isEqualTo("484 REL");
    }

    @Test
    void aResetMovesAFreshCallAndEndsAnOlderOne() {
        peers.invite("", SDP);
        assertThat(peers.trunk(RSC)).isEqualTo("RLC IAM");
        peers.trunk(ACM, FREE);
        assertThat(peers.trunk(RSC)).isEqualTo("500 RLC");
    }

    @ParameterizedTest
    @CsvSource({"Require: timer,420", "Max-Forwards: 1,483", "Reason: ;,400"})
    void whatItCannotTakeIsRefused(String header, String status) {
        assertThat(peers.invite(header + "\n", SDP)).isEqualTo(status);
    }

    @Test
    void itCarriesThirtyCallsAtOnce() {
        IntStream.range(0, 30).forEach(call -> peers.invite("call" + call + "-", 1, "+441632960001", "", SDP));
        List<Long> circuits =
                peers.fromTrunk().stream().map(it -> Read.number(it, CIC)).toList();
        assertThat(circuits).hasSize(30).doesNotHaveDuplicates().allMatch(it -> it > 64);
        circuits.forEach(it -> assertThat(peers.trunk(it, CON, FREE)).isEqualTo("200"));
        assertThat(circuits).allMatch(it -> peers.unit.perform("check-conversation", Map.of("cic", it.toString())));
    }
}
