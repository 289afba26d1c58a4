package org.sigcert.links.sip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.sip.SipFields.*;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;
import org.sigcert.links.virtual.VirtualNetwork;

class SipLinkTest {
    private Rig rig;
    private Calls calls;
    private Message invite;

    @BeforeEach
    void comeUpOverUdp() {
        comeUp("sip+udp://127.0.0.1:2");
    }

    private void comeUp(String address) {
        rig = new Rig(address, Calls.SIP);
        calls = new Calls(rig.link.ends().orElseThrow());
        invite = Calls.read(calls.invite("1").encode());
        rig.feed(hex(calls.response(last(rig.pass(1000)), 405)));
        assertThat(rig.end.take()).containsExactly("up");
    }

    @Test
    void aRequestIsRepeatedUntilItIsAnsweredAndThenCountsAsDelayed() {
        assertThat(send(invite)).containsExactly(hex(invite));
        assertThat(rig.pass(1500)).filteredOn(hex(invite)::equals).hasSize(2);
        assertThat(rig.end.take()).isEmpty();
        Message trying = calls.response(invite, 100);
        rig.feed(hex(trying), hex(trying));
        assertThat(rig.end.take()).containsExactly("0 DELAYED", "0 DELIVERED", got(trying));
        assertThat(rig.pass(9000)).isEmpty();
    }

    @Test
    void anUnansweredRequestWasDeliveredIfALaterPingIsAnswered() {
        send(invite);
        rig.feed(hex(calls.response(last(rig.pass(500)), 200)));
        assertThat(rig.end.take()).containsExactly("0 DELIVERED");
    }

    @Test
    void aRepeatedFinalResponseGetsTheSameAckAgain() {
        Message ok = calls.response(invite, 200);
        Message ack = calls.within(ok, SipMethod.ACK, 1);
        send(invite);
        assertThat(rig.feed(hex(ok), hex(ok))).isEmpty();
        assertThat(rig.pass(2000))
                .as("a 2xx is never acknowledged for the user")
                .isEmpty();
        send(ack);
        assertThat(rig.feed(hex(ok))).containsExactly(hex(ack));
        assertThat(rig.end.messages()).containsExactly(got(ok));
    }

    @Test
    void aFailureThatTheUserLeavesIsAcknowledged() {
        send(invite);
        rig.feed(hex(calls.response(invite, 486)));
        Message ack = last(rig.pass(500));
        assertThat(ack.type()).isEqualTo(SipMethod.ACK);
        assertThat(ack.first(SipElement.VIA)).isEqualTo(invite.first(SipElement.VIA));
        assertThat(ack.first(SipElement.TO).orElseThrow().value(TAG)).contains(Value.of("answering"));
    }

    @Test
    void onlyAnImmediateCopyOfAProvisionalResponseIsHidden() {
        send(invite);
        Message ringing = calls.response(invite, 180);
        Message progress = calls.response(invite, 183);
        rig.feed(hex(ringing), hex(ringing), hex(progress), hex(ringing));
        assertThat(rig.end.messages()).containsExactly(got(ringing), got(progress), got(ringing));
    }

    @Test
    void aRepeatedRequestGetsTheLastResponseAndIsDelayedOnlyIfThatWasLost() {
        Message ringing = calls.response(invite, 180);
        assertThat(rig.feed(hex(invite), hex(invite))).isEmpty();
        send(ringing);
        assertThat(rig.feed(hex(invite))).containsExactly(hex(ringing));
        assertThat(rig.end.take()).containsExactly(got(invite), "0 DELIVERED");
        rig.pass(500);
        rig.feed(hex(invite));
        assertThat(rig.end.take()).containsExactly("0 DELAYED");
    }

    @Test
    void reliableAndFinalResponsesAreRepeatedUntilAcknowledged() {
        Message progress = calls.response(invite, 183).with(RSEQ, 5);
        Message ok = calls.response(invite, 200);
        Message prack = calls.within(progress, SipMethod.PRACK, 2).with(RACK_CSEQ, 1);
        Message ack = calls.within(ok, SipMethod.ACK, 1);
        rig.feed(hex(invite));
        send(progress);
        rig.feed(hex(prack.with(RACK_RSEQ, 4)));
        assertThat(rig.pass(500)).containsExactly(hex(progress));
        rig.feed(hex(prack.with(RACK_RSEQ, 5).with(CSEQ, 3)));
        assertThat(rig.pass(2000)).isEmpty();
        send(ok);
        assertThat(rig.pass(1500)).containsExactly(hex(ok), hex(ok));
        rig.feed(hex(ack), hex(ack));
        assertThat(rig.pass(5000)).isEmpty();
        assertThat(rig.end.messages()).hasSize(4).endsWith(got(ack));
    }

    @Test
    void overTcpARequestGoesOnce() {
        comeUp("sip+tcp://127.0.0.1:2");
        send(invite);
        assertThat(rig.pass(5000)).isEmpty();
        assertThat(rig.end.take()).containsExactly("0 DELIVERED");
    }

    @Test
    void pingsAndKeepAlivesStayInTheLinkButNoiseDoesNot() {
        Message options = new Message(SipMethod.OPTIONS, invite.values(), invite.elements())
                .with(CSEQ_METHOD, Value.of("OPTIONS"));
        assertThat(last(rig.feed("0d0a0d0a", hex(options), "0102")).type()).isEqualTo(SipStatus.of(200));
        assertThat(rig.end.take()).containsExactly("0 got 0102");
    }

    @Test
    void aPeerThatFallsSilentTakesTheLinkDownAndAnEchoDoesNotBringItUp() {
        rig.pass(16_999);
        assertThat(rig.end.isUp()).isTrue();
        rig.feed(hex(last(rig.pass(1000))));
        assertThat(rig.end.take()).containsExactly("down: the far end has stopped answering OPTIONS");
        assertThat(rig.link.status()).contains("not an answer in SIP");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void onALossyNetworkEachMessageIsSeenOnce(long seed) {
        VirtualNetwork network = new VirtualNetwork(seed, 0.15);
        End callee = End.open(network, "sip+udp://127.0.0.1:5060?listen=true&noresponse=60", Calls.SIP);
        End caller = End.open(network, "sip+udp://127.0.0.1:5060?noresponse=60", Calls.SIP);
        assertThat(network.runUntil(caller::isUp, Duration.ofSeconds(20))).isTrue();
        Calls near = new Calls(caller.link().ends().orElseThrow());
        callee.onMessage((endpoint, octets) -> Optional.of(Calls.read(octets))
                .filter(it -> it.type() == SipMethod.INVITE)
                .ifPresent(it -> callee.link().send(0, near.response(it, 200).encode())));
        caller.onMessage((endpoint, octets) -> caller.link()
                .send(0, near.within(Calls.read(octets), SipMethod.ACK, 1).encode()));
        IntStream.range(0, 30)
                .forEach(call -> caller.link().send(0, near.invite("1" + call).encode()));
        network.runFor(Duration.ofSeconds(40));
        assertThat(callee.messages()).hasSize(60).doesNotHaveDuplicates();
        assertThat(caller.messages()).hasSize(30).doesNotHaveDuplicates();
        assertThat(caller.events).contains("0 DELAYED");
    }

    private List<String> send(Message message) {
        rig.link.send(0, message.encode());
        return rig.pass(0);
    }

    private static Message last(List<String> written) {
        return Calls.read(Octets.hex(written.get(written.size() - 1)));
    }

    private static String hex(Message message) {
        return message.encode().toString();
    }

    private static String got(Message message) {
        return "0 got " + hex(message);
    }
}
