package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.codecs.message.Element.CONTENTS;
import static org.sigcert.codecs.sip.SipElement.FROM;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipElement.VIA;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.CSEQ;
import static org.sigcert.codecs.sip.SipFields.CSEQ_METHOD;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipMethod.INVITE;

import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;

/** A request of the unit's, kept so that the tester can respond to it. */
public record Received(SipMethod method, String name) {
    public static Received of(SipMethod method) {
        return new Received(method, "the " + method.title());
    }

    public Expr.Variable sequenceNumber() {
        return part("CSeq");
    }

    public Expr.Variable callId() {
        return part("Call-ID");
    }

    Expr.Variable from() {
        return part("From");
    }

    Expr.Variable to() {
        return part("To");
    }

    public Pattern pattern(Check... checks) {
        return Pattern.of(
                        method,
                        Check.routine(
                                capture(CALL_ID, callId()),
                                capture(CSEQ, sequenceNumber()),
                                has(VIA, capture(CONTENTS, part("Via"))),
                                has(FROM, capture(CONTENTS, from())),
                                has(TO, capture(CONTENTS, to()))))
                .with(checks);
    }

    /** Keeps another request under this name, before a newer one takes its place. */
    public Step takenOverFrom(Received other) {
        return sequence(Stream.of("Call-ID", "CSeq", "Via", "From", "To")
                .map(it -> let(part(it), other.part(it)))
                .toArray(Step[]::new));
    }

    /** For a request whose To has a tag. */
    public Template response(int status, Piece... pieces) {
        return respond(status, verbatim(TO, to())).with(pieces);
    }

    /** For a request whose To has none. */
    public Template response(int status, Expr tag, Piece... pieces) {
        return respond(status, element(TO, set(CONTENTS, to()), set(TAG, tag))).with(pieces);
    }

    private Template respond(int status, Piece addressee) {
        return Template.of(
                        SipStatus.of(status),
                        Piece.routine(
                                verbatim(VIA, part("Via")),
                                verbatim(FROM, from()),
                                addressee,
                                set(CALL_ID, callId()),
                                set(CSEQ, sequenceNumber()),
                                set(CSEQ_METHOD, text(method.title()))))
                .remarking(method == INVITE ? "" : "to " + name);
    }

    private Expr.Variable part(String header) {
        return variable(header + " of " + name);
    }
}
