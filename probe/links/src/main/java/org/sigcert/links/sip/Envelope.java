package org.sigcert.links.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.Optional;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMethod;

/** A message, with what tells its transaction. Whatever a malformed one lacks reads as empty. */
record Envelope(Octets octets, Message message, boolean wellFormed) {
    /** Shared by a request and its responses. */
    record Transaction(Sequence sequence, String method, String branch) {}

    /** Shared by an INVITE, its responses and their ACKs, whose branch may differ. */
    record Sequence(String callId, String fromTag, String number) {}

    static Optional<Envelope> of(Octets octets) {
        Decoded decoded = Sip.CODEC.decode(octets);
        return decoded.message()
                .map(it -> new Envelope(octets, it, decoded.faults().isEmpty()));
    }

    boolean is(SipMethod method) {
        return message.type() == method;
    }

    /** 0 for a request. */
    int status() {
        return (int) message.number(STATUS_CODE).orElse(0);
    }

    boolean belongsToInvite() {
        return text(message, CSEQ_METHOD).equals(SipMethod.INVITE.title());
    }

    boolean isReliableProvisional() {
        return status() > 100 && status() < 200 && message.value(RSEQ).isPresent();
    }

    String callId() {
        return text(message, CALL_ID);
    }

    String toTag() {
        return text(SipElement.TO, TAG);
    }

    String rseq() {
        return text(message, is(SipMethod.PRACK) ? RACK_RSEQ : RSEQ);
    }

    /** For a PRACK, that of the INVITE which it names. */
    Sequence acknowledged() {
        return new Sequence(
                callId(), text(SipElement.FROM, TAG), text(message, is(SipMethod.PRACK) ? RACK_CSEQ : CSEQ));
    }

    Transaction transaction() {
        Sequence sequence = new Sequence(callId(), text(SipElement.FROM, TAG), text(message, CSEQ));
        return new Transaction(sequence, text(message, CSEQ_METHOD), text(SipElement.VIA, BRANCH));
    }

    private String text(SipElement header, Field field) {
        return message.first(header).map(it -> text(it, field)).orElse("");
    }

    private static String text(Composite subject, Field field) {
        return subject.value(field).map(Value::toString).orElse("");
    }
}
