package org.sigcert.simulator.iwu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.testing.End;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Read;

/** The exchange and the user agent on either side of a unit, in virtual time. SIP is written out as text. */
final class Peers {
    static final String SDP = "v=0\no=- 1 1 IN IP4 127.0.0.1\ns=-\nc=IN IP4 127.0.0.1\nt=0 0\nm=audio 4000 RTP/AVP 8\n";

    final Equipment unit;

    private final VirtualNetwork network = new VirtualNetwork();
    private final List<Message> fromTrunk = new ArrayList<>();
    private final List<Message> fromSip = new ArrayList<>();
    private final List<Message> unread = new ArrayList<>();
    private final End trunk;
    private final End sip;
    private final boolean bicc;
    private int rseq;

    Peers(String mode) {
        bicc = mode.startsWith("bicc");
        unit = new IwuSimulator().start(network, new Options(mode, Set.of(), true));
        network.runFor(Duration.ofMillis(10));
        trunk = End.open(network, unit.links().join().get("trunk"), End.ISUP);
        sip = End.open(
                network,
                unit.links().join().get("sip") + "?t1=10",
                new LinkProfile("sip", LinkProfile.Side.PEER, 1, Map.of()));
        trunk.onMessage((endpoint, octets) -> heard(Isup.CODEC.decode(octets), fromTrunk));
        sip.onMessage((endpoint, octets) -> heard(Sip.CODEC.decode(octets), fromSip));
        assertThat(network.runUntil(() -> trunk.isUp() && sip.isUp(), Duration.ofSeconds(5)))
                .isTrue();
    }

    private void heard(Decoded decoded, List<Message> side) {
        Message message = decoded.wellFormed().orElseThrow();
        side.add(message);
        if (!message.type().equals(SipStatus.of(100))) {
            unread.add(message);
        }
    }

    /** Lets time pass, and gives what the unit sent meanwhile: SIP by method or status, and then the trunk. */
    String after(long millis) {
        network.runFor(Duration.ofMillis(millis));
        String titles = unread.stream()
                .sorted(Comparator.comparing(it -> it.type().protocol() != Sip.CODEC))
                .map(it -> it.type().title().split(" ", 2)[0])
                .collect(Collectors.joining(" "));
        unread.clear();
        return titles;
    }

    Message last(MessageType type) {
        return Stream.concat(fromTrunk.stream(), fromSip.stream())
                .filter(it -> type.covers(it.type()))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    String text(MessageType type) {
        return new String(last(type).encode().toByteArray(), StandardCharsets.UTF_8);
    }

    boolean hasSent(MessageType type) {
        return Stream.concat(fromTrunk.stream(), fromSip.stream()).anyMatch(it -> type.covers(it.type()));
    }

    List<Message> fromTrunk() {
        return fromTrunk;
    }

    long circuit() {
        return bicc ? 0x10001 : 1;
    }

    /** On the circuit that the unit last seized, if it has seized one. */
    String trunk(IsupMessage type, Element... parameters) {
        long code = fromTrunk.stream()
                .filter(it -> it.type() == IsupMessage.IAM)
                .map(it -> Read.number(it, CIC))
                .reduce(circuit(), (a, b) -> b);
        return trunk(code, type, parameters);
    }

    String trunk(long code, MessageType type, Element... parameters) {
        Message message = Message.of(type)
                .with(SERVICE_INDICATOR, bicc ? 13 : 5)
                .with(NETWORK_INDICATOR, 2)
                .with(OPC, 1)
                .with(DPC, 2)
                .with(CIC, code);
        trunk.link().send(0, Build.plus(message, List.of(parameters)).encode());
        return after(10);
    }

    String iam(String national, int continuity, Element... more) {
        List<Element> mandatory = List.of(
                Build.element(NATURE_OF_CONNECTION_INDICATORS, CONTINUITY_CHECK, continuity),
                Element.of(FORWARD_CALL_INDICATORS),
                Element.of(CALLING_PARTYS_CATEGORY),
                Element.of(TRANSMISSION_MEDIUM_REQUIREMENT),
                new PartyNumber(3, national).as(CALLED_PARTY_NUMBER));
        return trunk(
                circuit(), IsupMessage.IAM, Build.join(mandatory, List.of(more)).toArray(Element[]::new));
    }

    String invite(String callId, int sequence, String number, String headers, String sdp) {
        return sip(
                "INVITE sip:%1$s@unit;user=phone SIP/2.0\nv: SIP/2.0/UDP a;branch=z9hG4bK%2$s%3$d\nf: <sip:+441632960002@a>;tag=1\nt: <sip:%1$s@unit>\ni: %2$s\nCSeq: %3$d INVITE\nm: <sip:a>\n"
                                .formatted(number, callId, sequence)
                        + headers,
                sdp);
    }

    String invite(String headers, String sdp) {
        return invite("call", 1, "+441632960001", headers, sdp);
    }

    /** A request in the dialog of {@link #invite(String, String)}. */
    String request(String method, int sequence, String headers, String sdp) {
        String tag = Read.text(last(SipStatus.ANY), SipElement.TO, SipFields.TAG);
        return sip(
                "%1$s sip:unit SIP/2.0\nv: SIP/2.0/UDP a;branch=z9hG4bKcall%2$d\nf: <sip:a>;tag=1\nt: <sip:unit>;tag=%3$s\ni: call\nCSeq: %2$d %1$s\n"
                                .formatted(method, sequence, tag)
                        + headers,
                sdp);
    }

    /** To the unit's last request of that kind. */
    String respond(SipMethod method, int status, String headers, String sdp) {
        String response = new String(
                SipMessages.response(last(method), status, "2").encode().toByteArray(), StandardCharsets.UTF_8);
        return sip(response.replace("\r", "").replace("Content-Length: 0\n\n", "m: <sip:callee@b>\n") + headers, sdp);
    }

    String reliably(int status, String sdp) {
        return respond(SipMethod.INVITE, status, "Require: 100rel\nRSeq: " + ++rseq + "\n", sdp);
    }

    private String sip(String head, String sdp) {
        String text = head + (sdp.isEmpty() ? "" : "c: application/sdp\n") + "\n" + sdp;
        sip.link().send(0, Octets.copyOf(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8)));
        return after(10);
    }
}
