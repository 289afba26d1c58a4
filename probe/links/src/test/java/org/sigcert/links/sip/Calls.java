package org.sigcert.links.sip;

import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipFields.*;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SdpFields;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.address.HostPort;

/** Builds the messages of a call from one end of a link. */
record Calls(LinkEnds ends) {
    static final LinkProfile SIP = new LinkProfile("sip", LinkProfile.Side.PEER, 1, Map.of());

    static Message read(Octets octets) {
        return Sip.CODEC.decode(octets).wellFormed().orElseThrow();
    }

    Message invite(String number) {
        return request(SipMethod.INVITE, at(REQUEST_URI, ends.remote()).with(NUMBER, Value.of(number)), 1)
                .plus(Element.of(FROM).plus(at(URI, ends.local())).with(TAG, Value.of("ours")))
                .plus(Element.of(TO).plus(at(URI, ends.remote()).with(NUMBER, Value.of(number))))
                .with(CALL_ID, Value.of(ends.token() + number))
                .plus(contact())
                .plus(sdp());
    }

    /** A request in the dialog that a response to our INVITE made. */
    Message within(Message response, SipMethod method, int sequence) {
        Element target = response.first(CONTACT).flatMap(it -> it.first(URI)).orElseThrow();
        return request(method, new Element(REQUEST_URI, target.values(), List.of()), sequence)
                .plus(response.first(FROM).orElseThrow())
                .plus(response.first(TO).orElseThrow())
                .with(CALL_ID, response.value(CALL_ID).orElseThrow());
    }

    Message response(Message request, int status) {
        Message response = SipMessages.response(request, status, "answering").plus(contact());
        return status == 200 && request.type() == SipMethod.INVITE ? response.plus(sdp()) : response;
    }

    private Message request(SipMethod method, Element target, int sequence) {
        Element via =
                at(VIA, ends.local()).with(TRANSPORT, Value.of(ends.transport().toString()));
        return Message.of(method)
                .plus(target)
                .plus(method == SipMethod.ACK ? via.with(BRANCH, Value.of("z9hG4bKack")) : via)
                .with(CSEQ, sequence)
                .with(MAX_FORWARDS, 70);
    }

    private Element contact() {
        return Element.of(CONTACT).plus(at(URI, ends.local()));
    }

    private Element sdp() {
        return Element.of(SdpElement.SDP)
                .with(SdpFields.ADDRESS, Value.of(ends.local().host()))
                .plus(Element.of(SdpElement.MEDIA)
                        .with(SdpFields.MEDIA_PORT, 4000)
                        .plus(Element.of(SdpElement.FORMAT).with(SdpFields.PAYLOAD, 8)));
    }

    private static Element at(SipElement type, HostPort end) {
        return Element.of(type).with(HOST, Value.of(end.host())).with(PORT, end.port());
    }
}
