package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.ts186002_4.system.Circuit.plus;
import static org.sigcert.catalog.ts186002_4.system.Dialog.DIALOG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NEXT_REQUEST;
import static org.sigcert.catalog.ts186002_4.system.Dialog.OUR_SIDE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.OWN_URI;
import static org.sigcert.catalog.ts186002_4.system.Dialog.PENDING;
import static org.sigcert.catalog.ts186002_4.system.Dialog.REACHABLE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.TARGET;
import static org.sigcert.catalog.ts186002_4.system.Dialog.address;
import static org.sigcert.catalog.ts186002_4.system.Dialog.addressOf;
import static org.sigcert.catalog.ts186002_4.system.Dialog.begun;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.Dialog.request;
import static org.sigcert.catalog.ts186002_4.system.FromSip.CALLED_SIDE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.CALLED_URI;
import static org.sigcert.catalog.ts186002_4.system.FromSip.CHOSEN_BRANCH;
import static org.sigcert.catalog.ts186002_4.system.FromSip.COMPACT_BRANCH;
import static org.sigcert.catalog.ts186002_4.system.FromSip.INVITING;
import static org.sigcert.catalog.ts186002_4.system.FromSip.USUAL_FROM;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_HOST;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_PORT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TRANSPORT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.uriOfThisCall;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OWN_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.USUAL_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.description;
import static org.sigcert.catalog.ts186002_4.system.Sessions.lines;
import static org.sigcert.codecs.message.Element.CONTENTS;
import static org.sigcert.codecs.sip.SipElement.P_ASSERTED_IDENTITY;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipElement.SUPPORTED;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipMethod.INVITE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.forms.Item;

/**
 * An INVITE of the tester's.
 *
 * @param media absent for an INVITE without an offer
 */
public record Invitation(
        Expr uri, Expr to, Expr from, Optional<Expr> media, List<Piece> identity, List<Piece> headers) {
    public static final Invitation USUAL_INVITE = new Invitation(
            uriOfThisCall(SipItems.CALLED),
            uriOfThisCall(SipItems.CALLED),
            answer(SipItems.FROM_URI),
            Optional.of(USUAL_MEDIA),
            List.of(Piece.routine(address(P_ASSERTED_IDENTITY, answer(SipItems.ASSERTED)))),
            List.of());

    public Invitation {
        identity = List.copyOf(identity);
        headers = List.copyOf(headers);
    }

    public Invitation calling(Expr other) {
        return new Invitation(other, other, from, media, identity, headers);
    }

    public Invitation firstMeantFor(Expr other) {
        return new Invitation(uri, other, from, media, identity, headers);
    }

    public Invitation from(Expr other) {
        return new Invitation(uri, to, other, media, identity, headers);
    }

    public Invitation offering(Expr other) {
        return new Invitation(uri, to, from, Optional.of(other), identity, headers);
    }

    public Invitation withoutOffer() {
        return new Invitation(uri, to, from, Optional.empty(), identity, headers);
    }

    public Invitation asserting(Item... uris) {
        List<Piece> asserted = Stream.of(uris)
                .map(it -> address(P_ASSERTED_IDENTITY, answer(it)))
                .toList();
        return new Invitation(uri, to, from, media, asserted, headers);
    }

    public Invitation with(Piece... more) {
        return new Invitation(uri, to, from, media, identity, List.of(plus(headers, more)));
    }

    public Invitation withPreconditions(Expr lines) {
        return offering(lines(USUAL_MEDIA, lines)).with(option(REQUIRE, "precondition"), option(SUPPORTED, "100rel"));
    }

    /** Begins the call. */
    public Step sent() {
        return sequence(opening(), sentInOverlap());
    }

    /** Sends a further INVITE of the same call. */
    public Step sentInOverlap() {
        return sequence(transaction(), send(SIP, template()));
    }

    public Step repeated() {
        return send(SIP, template().remarking("again"));
    }

    /** With the short names of its headers, lines that are folded, and no offer. */
    public Step sentCompact() {
        Expr whole = joined(
                text("INVITE "),
                uri,
                text(" SIP/2.0\r\nv: SIP/2.0/"),
                OWN_TRANSPORT.is(text("tcp")).choose(text("TCP"), text("UDP")),
                text("\r\n "),
                OWN_HOST,
                text(":"),
                OWN_PORT,
                text(";branch="),
                COMPACT_BRANCH,
                text("\r\nf: "),
                OUR_SIDE,
                text("\r\n\t;tag="),
                OWN_TAG,
                text("\r\nt:\r\n "),
                CALLED_SIDE,
                text("\r\ni: "),
                DIALOG,
                text("\r\ncseq: 1\r\n INVITE\r\nMAX-FORWARDS : 70\r\nm: <"),
                OWN_URI,
                text(">\r\nP-Asserted-Identity: <"),
                answer(SipItems.ASSERTED),
                text(">\r\nl: 0\r\n\r\n"));
        return sequence(
                opening(),
                transaction(),
                let(CHOSEN_BRANCH, COMPACT_BRANCH),
                send(
                        SIP,
                        Template.of(INVITE, Piece.routine(set(CALL_ID, DIALOG), set(CONTENTS, whole)))
                                .remarking("with compact and folded headers")));
    }

    private Step opening() {
        Expr name = answer(SipItems.FROM_NAME).replacing("[\"\\\\]", text(""));
        return sequence(begun(joined(text("\""), name, text("\" "), addressOf(from))), let(OWN_MEDIA, USUAL_MEDIA));
    }

    private Step transaction() {
        return sequence(
                NEXT_REQUEST,
                let(INVITING, PENDING),
                let(CALLED_URI, uri),
                let(TARGET, uri),
                let(CALLED_SIDE, addressOf(to)),
                Dialog.Stage.CALLING.entered());
    }

    private Template template() {
        Piece[] offer = media.stream()
                .map(it -> it.equals(USUAL_MEDIA) ? Piece.routine(description(it)) : description(it))
                .toArray(Piece[]::new);
        return request(INVITE, CALLED_URI, CALLED_SIDE, INVITING)
                .with(REACHABLE)
                .with(identity.toArray(Piece[]::new))
                .with(offer)
                .with(headers.toArray(Piece[]::new))
                .remarking("to " + Words.GENERAL.expr(uri)
                        + (to.equals(uri) ? "" : ", first meant for " + Words.GENERAL.expr(to))
                        + (from.equals(USUAL_FROM) ? "" : ", from " + Words.GENERAL.expr(from))
                        + (identity.isEmpty() ? ", with no asserted identity" : "")
                        + (media.isEmpty() ? ", with no offer" : ""));
    }
}
