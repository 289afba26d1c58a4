package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.system.Circuit.plus;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_CALL_ID;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_HOST;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_PORT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TRANSPORT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.SIP_LINK;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ANSWER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.NOTING_OFFER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OFFERED_DIRECTION;
import static org.sigcert.catalog.ts186002_4.system.Sessions.VERSION;
import static org.sigcert.catalog.ts186002_4.system.Sessions.audioStream;
import static org.sigcert.catalog.ts186002_4.system.Sessions.description;
import static org.sigcert.codecs.message.Element.CONTENTS;
import static org.sigcert.codecs.sip.SdpFields.SENDRECV;
import static org.sigcert.codecs.sip.SipElement.ALLOW;
import static org.sigcert.codecs.sip.SipElement.CONTACT;
import static org.sigcert.codecs.sip.SipElement.FROM;
import static org.sigcert.codecs.sip.SipElement.REASON;
import static org.sigcert.codecs.sip.SipElement.REQUEST_URI;
import static org.sigcert.codecs.sip.SipElement.ROUTE;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipElement.VIA;
import static org.sigcert.codecs.sip.SipFields.BRANCH;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.CAUSE;
import static org.sigcert.codecs.sip.SipFields.CSEQ;
import static org.sigcert.codecs.sip.SipFields.CSEQ_METHOD;
import static org.sigcert.codecs.sip.SipFields.HOST;
import static org.sigcert.codecs.sip.SipFields.MAX_FORWARDS;
import static org.sigcert.codecs.sip.SipFields.NUMBER;
import static org.sigcert.codecs.sip.SipFields.PORT;
import static org.sigcert.codecs.sip.SipFields.PROTOCOL;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipFields.TEXT;
import static org.sigcert.codecs.sip.SipFields.TOKEN;
import static org.sigcert.codecs.sip.SipFields.TRANSPORT;
import static org.sigcert.codecs.sip.SipMethod.ACK;
import static org.sigcert.codecs.sip.SipMethod.BYE;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.OPTIONS;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;

import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;

/** The SIP dialog of a run, and what can be done in it whichever side began it. */
public final class Dialog {
    /** How far the dialog has come, which tells the recovery how to end it. */
    enum Stage {
        OVER,
        CALLING,
        CALLED,
        CONFIRMED;

        static final Expr.Variable CURRENT = variable("the stage of the dialog");

        Expr code() {
            return Expr.of(Value.of(name()));
        }

        Step entered() {
            return let(CURRENT, code());
        }

        Expr isCurrent() {
            return CURRENT.isSet().choose(CURRENT.is(code()), Expr.of(0));
        }
    }

    public static final Port SIP = SIP_LINK.port("the SIP side", 0);
    public static final Expr.Variable DIALOG = variable("the Call-ID");
    public static final Expr.Variable THEIR_TAG = variable("the unit's tag");

    /** The tester's address without its tag, and the unit's with its tag. */
    static final Expr.Variable OUR_SIDE = variable("the tester's address");

    static final Expr.Variable THEIR_SIDE = variable("the unit's address");
    static final Expr.Variable TARGET = variable("the unit's Contact");
    static final Expr.Variable ROUTE_SET = variable("the route set");

    /** The highest CSeq that the tester has used, and that of the request whose response a step awaits. */
    static final Expr.Variable LAST_USED = variable("the last CSeq");

    static final Expr.Variable PENDING = variable("the CSeq of the request");
    static final Step NEXT_REQUEST = sequence(let(LAST_USED, LAST_USED.plus(1)), let(PENDING, LAST_USED));

    public static final Expr OWN_URI =
            joined(text("sip:tester@"), OWN_HOST, text(":"), OWN_PORT, text(";transport="), OWN_TRANSPORT);
    static final Piece REACHABLE = Piece.routine(
            element(CONTACT, verbatim(URI, OWN_URI)),
            element(ALLOW, set(TOKEN, text("INVITE, ACK, BYE, CANCEL, OPTIONS, INFO, PRACK, UPDATE"))));
    static final Check NOTING_TARGET = ifPresent(CONTACT, has(URI, capture(CONTENTS, TARGET)));

    /** Set by a case in which the unit may put the media on hold of its own accord. */
    static final Expr.Variable HOLD_ALLOWED = variable("leave to hold");

    public static final Step UNIT_MAY_HOLD = let(HOLD_ALLOWED, Expr.of(1));

    /** The unit has asked that the tester send no more. */
    public static final Expr IS_HELD = OFFERED_DIRECTION
            .isSet()
            .choose(OFFERED_DIRECTION.is(Expr.of(SENDRECV)).negated(), Expr.of(0))
            .called("the unit has put the media on hold");

    /** Any final response to OPTIONS shows that a silent SIP side was alive. */
    public static final Step SIP_IS_ALIVE = named(
            "the unit shows life on the SIP side",
            begun(joined(text("<"), answer(SipItems.FROM_URI), text(">"))),
            NEXT_REQUEST,
            send(SIP, request(OPTIONS, answer(SipItems.CALLED), addressOf(answer(SipItems.CALLED)), PENDING)),
            expect(SIP, responseTo(OPTIONS, new SipStatus(200, 699), PENDING)));

    /** The Call-ID is taken before the silence, so that nothing which bears it counts as left over from another call. */
    public static final Step NO_INVITE = sequence(let(DIALOG, OWN_CALL_ID), silence(SIP), SIP_IS_ALIVE);

    private Dialog() {}

    /** Opens a dialog of the tester's. */
    static Step begun(Expr from) {
        return sequence(
                let(DIALOG, OWN_CALL_ID), let(OUR_SIDE, from), let(LAST_USED, Expr.of(0)), let(VERSION, Expr.of(1)));
    }

    static Expr addressOf(Expr uri) {
        return joined(text("<"), uri, text(">"));
    }

    static Template request(SipMethod method, Expr uri, Expr to, Expr number, Piece... via) {
        List<Piece> ourEnd = List.of(set(TRANSPORT, OWN_TRANSPORT), set(HOST, OWN_HOST), set(PORT, OWN_PORT));
        return Template.of(
                method,
                Piece.routine(
                        verbatim(REQUEST_URI, uri),
                        element(VIA, plus(ourEnd, via)),
                        element(FROM, set(CONTENTS, OUR_SIDE), set(TAG, OWN_TAG)),
                        verbatim(TO, to),
                        set(CALL_ID, DIALOG),
                        set(CSEQ, number),
                        set(MAX_FORWARDS, 70)));
    }

    static Template inDialog(SipMethod method, Expr number, Piece... via) {
        return request(method, TARGET, THEIR_SIDE, number, via)
                .with(Piece.routine(Piece.onlyIf(ROUTE_SET.isSet(), element(ROUTE, set(TEXT, ROUTE_SET)))));
    }

    /** The ACK of a 2xx is a transaction of its own. */
    static Template confirmation(Expr number) {
        return inDialog(ACK, number, set(BRANCH, joined(text("z9hG4bK-ack-"), OWN_TAG, text("-"), number)));
    }

    static Pattern responseTo(SipMethod method, SipStatus status, Expr number, Check... checks) {
        Check ofMethod = is(CSEQ_METHOD, text(method.title()));
        return Pattern.of(
                        status,
                        Check.routine(
                                between(STATUS_CODE, Expr.of(status.lowest()), Expr.of(status.highest())),
                                is(CALL_ID, DIALOG),
                                is(CSEQ, number),
                                has(FROM, is(TAG, OWN_TAG))),
                        method == INVITE ? Check.routine(ofMethod) : ofMethod)
                .with(checks);
    }

    /** A request of the unit's within the dialog. */
    public static Pattern inThisDialog(Received request, Check... checks) {
        return request.pattern(
                        Check.routine(is(CALL_ID, DIALOG), has(FROM, is(TAG, THEIR_TAG)), has(TO, is(TAG, OWN_TAG))))
                .with(checks);
    }

    public static Step ask(SipMethod method, Piece... pieces) {
        return sequence(NEXT_REQUEST, send(SIP, inDialog(method, PENDING).with(pieces)));
    }

    public static Step response(SipMethod method, int status, Check... checks) {
        return expect(SIP, responseTo(method, SipStatus.of(status), PENDING, checks));
    }

    /** Sends BYE. What it causes on the trunk may come before or after its response. */
    public static Step testerHangsUp(Step onTheTrunk, Piece... headers) {
        return sequence(ask(BYE, headers), Stage.OVER.entered(), together(response(BYE, 200), onTheTrunk));
    }

    public static Step unitHangsUp(Check... checks) {
        Received bye = Received.of(BYE);
        return sequence(expect(SIP, inThisDialog(bye, checks)), Stage.OVER.entered(), send(SIP, bye.response(200)));
    }

    /** A BYE with the Call-ID of the call, and a tag that the unit never gave. */
    public static Step byeForAnotherDialog() {
        Expr stranger = joined(addressOf(answer(SipItems.CALLED)), text(";tag=other-"), OWN_TAG);
        return sequence(
                NEXT_REQUEST, send(SIP, request(BYE, TARGET, stranger, PENDING).remarking("with a wrong tag in To")));
    }

    /** Makes a new offer by re-INVITE or UPDATE. */
    public static Step offer(SipMethod method, Expr media) {
        return sequence(let(VERSION, VERSION.plus(1)), ask(method, REACHABLE, description(media)));
    }

    public static Step offerAccepted(SipMethod method, Check... ofAudio) {
        Step accepted = response(method, 200, audioStream(ofAudio));
        return method == INVITE ? sequence(accepted, send(SIP, confirmation(PENDING))) : accepted;
    }

    public static Step reinviteRefused(int... statuses) {
        Check status = is(STATUS_CODE, IntStream.of(statuses).asLongStream().toArray());
        return sequence(
                expect(SIP, responseTo(INVITE, SipStatus.FAILURE, PENDING, status)), send(SIP, inDialog(ACK, PENDING)));
    }

    /** A re-INVITE without an offer, which the unit must then make. */
    public static Step offerSolicited() {
        return sequence(
                ask(INVITE, REACHABLE),
                response(INVITE, 200, audioStream(), NOTING_OFFER),
                let(VERSION, VERSION.plus(1)),
                send(SIP, confirmation(PENDING).with(ANSWER)));
    }

    /** The unit makes a new offer, by either method, and the tester accepts it. */
    public static Step unitOffers(Check... ofAudio) {
        Received invite = new Received(INVITE, "the re-INVITE");
        return oneOf(sequence(offerIn(invite, ofAudio), acknowledged(invite)), offerIn(Received.of(UPDATE), ofAudio));
    }

    public static Step offerIn(Received request, Check... ofAudio) {
        return sequence(
                expect(SIP, inThisDialog(request, audioStream(ofAudio), NOTING_OFFER)),
                let(VERSION, VERSION.plus(1)),
                send(SIP, request.response(200, REACHABLE, ANSWER)));
    }

    public static Step acknowledged(Received invite, Check... checks) {
        return expect(
                SIP,
                inThisDialog(Received.of(ACK), Check.routine(is(CSEQ, invite.sequenceNumber())))
                        .with(checks));
    }

    public static Piece reason(Expr cause) {
        return element(REASON, set(PROTOCOL, text("Q.850")), set(CAUSE, cause));
    }

    public static Check reasonIs(int cause) {
        return has(REASON, is(PROTOCOL, text("Q.850")), is(CAUSE, cause));
    }

    public static Piece option(SipElement header, String token) {
        return element(header, set(TOKEN, text(token)));
    }

    public static Check lists(SipElement header, String... anyToken) {
        return has(header, is(TOKEN, Stream.of(anyToken).map(Expr::text).toArray(Expr[]::new)));
    }

    public static Piece address(SipElement header, Expr uri, Piece... more) {
        return element(header, plus(List.of(verbatim(URI, uri)), more));
    }

    public static Check names(SipElement header, Expr... number) {
        return has(header, has(URI, is(NUMBER, number)));
    }

    /** No address in these headers gives the number away. */
    public static Check conceals(Expr number, SipElement... headers) {
        Check other = anyOf(absent(NUMBER), differs(NUMBER, number, "the number is not " + Words.GENERAL.expr(number)));
        return Check.allOf(Stream.of(headers)
                .map(it -> ifPresent(it, ifPresent(URI, other)))
                .toArray(Check[]::new));
    }
}
