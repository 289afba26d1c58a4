package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** Writes one message. A header that it lacks is left out, even a mandatory one. */
final class MessageWriter {
    private static final Pattern TAGGED = Pattern.compile("^.*;tag=([^;]*).*$");

    private MessageWriter() {}

    static Octets write(Message message) {
        Optional<Value> whole = message.value(Element.CONTENTS);
        if (whole.isPresent()) {
            return whole.get() instanceof Octets octets
                    ? octets
                    : Text.octets(whole.get().toString());
        }
        return Spelling.of(message, out -> write(message, out));
    }

    private static Octets write(Message message, Spelling out) {
        boolean request = !(message.type() instanceof SipStatus);
        String method = request ? out.text(CSEQ_METHOD, message.type().title()) : out.text(CSEQ_METHOD, "INVITE");
        List<Element> headers = out.elements(HeaderWriter::isHeader);
        headers.replaceAll(it -> request && needsBranch(it) ? it.with(BRANCH, Value.of(branch(message))) : it);
        String head = (message.type() instanceof SipStatus status ? statusLine(status, out) : requestLine(message, out))
                + Text.CRLF
                + HeaderWriter.lines(headers)
                + line("Call-ID", out.text(CALL_ID))
                + line("CSeq", out.text(CSEQ).map(it -> it + " " + method))
                + line("Max-Forwards", out.text(MAX_FORWARDS))
                + line("RSeq", out.text(RSEQ))
                + line(
                        "RAck",
                        out.text(RACK_RSEQ)
                                .map(it -> it + " " + out.required(RACK_CSEQ) + " " + out.text(RACK_METHOD, "INVITE")));
        return Text.octets(head).concat(Bodies.write(out.elements(Bodies::isBody)));
    }

    private static String statusLine(SipStatus status, Spelling out) {
        String code = status.lowest() == status.highest()
                ? out.text(STATUS_CODE, Integer.toString(status.lowest()))
                : out.required(STATUS_CODE);
        return "SIP/2.0 " + code + " " + out.text(REASON_PHRASE, SipStatus.phrase(Integer.parseInt(code)));
    }

    private static String requestLine(Message message, Spelling out) {
        List<Element> uris = out.elements(SipElement.REQUEST_URI::equals);
        if (uris.size() != 1) {
            throw out.refusal("a request has one Request-URI");
        }
        return message.type().title() + " " + HeaderWriter.value(uris.get(0)) + " SIP/2.0";
    }

    private static String line(String name, Optional<String> value) {
        return value.map(it -> HeaderWriter.line(name, it)).orElse("");
    }

    private static boolean needsBranch(Element header) {
        return header.type() == SipElement.VIA
                && header.value(BRANCH).isEmpty()
                && header.value(Element.CONTENTS).isEmpty();
    }

    /** The same for an INVITE, its CANCEL and the ACK of its failure, as RFC 3261 9.1 and 17.1.1.3 demand. */
    private static String branch(Message request) {
        MessageType method = request.type() == SipMethod.CANCEL || request.type() == SipMethod.ACK
                ? SipMethod.INVITE
                : request.type();
        String from = request.first(SipElement.FROM).map(HeaderWriter::value).orElse("");
        String transaction = String.join(
                " ",
                request.value(CALL_ID).map(Value::toString).orElse(""),
                tagIn(from),
                request.value(CSEQ).map(Value::toString).orElse(""),
                method.title());
        return "z9hG4bK"
                + Long.toHexString(
                        UUID.nameUUIDFromBytes(Text.octets(transaction).toByteArray())
                                .getMostSignificantBits());
    }

    /** From its text, so that it is the same whether the header is given in fields or as it stands. */
    private static String tagIn(String address) {
        return TAGGED.matcher(address).replaceFirst("$1");
    }
}
