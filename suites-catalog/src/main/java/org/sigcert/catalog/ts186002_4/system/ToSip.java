package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.DIALOG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.LAST_USED;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NOTING_TARGET;
import static org.sigcert.catalog.ts186002_4.system.Dialog.OUR_SIDE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.REACHABLE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.ROUTE_SET;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.THEIR_SIDE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.THEIR_TAG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.acknowledged;
import static org.sigcert.catalog.ts186002_4.system.Dialog.inThisDialog;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ACCEPTED_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ANSWER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.NOTING_OFFER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OWN_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.VERSION;
import static org.sigcert.catalog.ts186002_4.system.Sessions.noting;
import static org.sigcert.catalog.ts186002_4.system.Timing.QUIET;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.CON;
import static org.sigcert.codecs.isup.IsupMessage.CPG;
import static org.sigcert.codecs.isup.IsupMessage.SAM;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.SUBSEQUENT_NUMBER;
import static org.sigcert.codecs.sip.SipElement.CONTACT;
import static org.sigcert.codecs.sip.SipElement.FROM;
import static org.sigcert.codecs.sip.SipElement.RECORD_ROUTE;
import static org.sigcert.codecs.sip.SipElement.REQUEST_URI;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.CSEQ;
import static org.sigcert.codecs.sip.SipFields.RACK_CSEQ;
import static org.sigcert.codecs.sip.SipFields.RACK_METHOD;
import static org.sigcert.codecs.sip.SipFields.RACK_RSEQ;
import static org.sigcert.codecs.sip.SipFields.RSEQ;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipFields.TEXT;
import static org.sigcert.codecs.sip.SipFields.TOKEN;
import static org.sigcert.codecs.sip.SipMethod.ACK;
import static org.sigcert.codecs.sip.SipMethod.CANCEL;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.PRACK;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;

/** A call from the trunk to SIP: the tester is the preceding exchange, and is called on the SIP side. */
public final class ToSip {
    public static final Received THE_INVITE = Received.of(INVITE);
    public static final String INVITED_AT = "the INVITE";

    /** Holds the called party's status once the unit has sent ACM. */
    public static final Expr.Variable ACM_STATUS = variable("the status in ACM");

    public static final Check NO_ACM_YET =
            Check.routine(provided(ACM_STATUS.isSet().negated(), "this is the first ACM or CON"));
    public static final Check AFTER_ACM = provided(ACM_STATUS.isSet(), "an ACM has gone before");

    private static final Expr.Variable DEMANDED = variable("the demand for 100rel");
    public static final Expr.Variable OWN_RSEQ = variable("the tester's RSeq");

    /** Set once the tester has responded in a way that the unit may report as a diversion before any ACM. */
    static final Expr.Variable REDIRECTED = variable("the redirection");

    private static final Piece RECORDED =
            Piece.routine(Piece.onlyIf(ROUTE_SET.isSet(), element(RECORD_ROUTE, set(TEXT, ROUTE_SET))));

    private ToSip() {}

    static Pattern newInvite(Received invite, Check... checks) {
        return invite.pattern(Check.routine(has(TO, absent(TAG)), has(FROM, capture(TAG, THEIR_TAG))))
                .with(checks);
    }

    /** Takes an INVITE for this number, and responds with 100. */
    public static Step invited(Dialled called, Check... checks) {
        return sequence(invitedWithoutResponse(called, checks), trying());
    }

    public static Step invitedWithoutResponse(Dialled called, Check... checks) {
        return invitation(has(REQUEST_URI, called.inUri()), Check.allOf(checks));
    }

    public static Step invitation(Check... checks) {
        Check noted = Check.routine(
                has(CONTACT),
                NOTING_TARGET,
                ifPresent(RECORD_ROUTE, capture(TEXT, ROUTE_SET)),
                noting(has(REQUIRE, is(TOKEN, text("100rel")), capture(TOKEN, DEMANDED))),
                NOTING_OFFER);
        return sequence(
                expect(SIP, newInvite(THE_INVITE, checks).with(noted)),
                mark(INVITED_AT),
                let(DIALOG, THE_INVITE.callId()),
                let(OUR_SIDE, THE_INVITE.to()),
                let(THEIR_SIDE, THE_INVITE.from()),
                let(OWN_MEDIA, ACCEPTED_MEDIA),
                let(LAST_USED, Expr.of(0)),
                let(OWN_RSEQ, Expr.of(0)),
                let(VERSION, Expr.of(1)),
                Dialog.Stage.CALLED.entered());
    }

    public static Step trying() {
        return send(SIP, THE_INVITE.response(100));
    }

    /** Sent reliably if the INVITE demanded that. Its PRACK is then answered as a matter of course. */
    public static Step progressing(int status, Piece... pieces) {
        return progressing(status, DEMANDED.isSet(), OWN_TAG, pieces);
    }

    /** From another party that the call was forked to. */
    public static Step progressingAs(Expr tag, int status) {
        return progressing(status, Expr.of(0), tag);
    }

    public static Step progressingReliably(int status, Piece... pieces) {
        Received prack = Received.of(PRACK);
        Check matching = Check.allOf(
                is(RACK_RSEQ, OWN_RSEQ), is(RACK_CSEQ, THE_INVITE.sequenceNumber()), is(RACK_METHOD, text("INVITE")));
        return sequence(
                progressing(status, Expr.of(1), OWN_TAG, pieces),
                expect(SIP, inThisDialog(prack, matching)),
                send(SIP, prack.response(200)));
    }

    private static Step progressing(int status, Expr reliably, Expr tag, Piece... pieces) {
        Piece reliability =
                Piece.routine(Piece.onlyIf(reliably, Piece.routine(option(REQUIRE, "100rel"), set(RSEQ, OWN_RSEQ))));
        return sequence(
                let(OWN_RSEQ, OWN_RSEQ.plus(reliably)),
                send(
                        SIP,
                        THE_INVITE
                                .response(status, tag, REACHABLE, RECORDED, reliability)
                                .with(pieces)
                                .remarking(reliably.equals(Expr.of(1)) ? "reliably" : "")));
    }

    public static Step addressCompleteWith(int status, Check... checks) {
        Check indicators = has(BACKWARD_CALL_INDICATORS, is(CALLED_STATUS, status), capture(CALLED_STATUS, ACM_STATUS));
        return fromTrunk(ACM, NO_ACM_YET, indicators, Check.allOf(checks));
    }

    public static Step event(long... events) {
        return fromTrunk(CPG, AFTER_ACM, has(EVENT_INFORMATION, is(EVENT, events)));
    }

    /** The unit says that the callee is being alerted, whether or not it has sent an early ACM. */
    public static Step alerting() {
        return oneOf(addressCompleteWith(SUBSCRIBER_FREE), event(EVENT_ALERTING));
    }

    /** The unit says that the call is answered, in the way that fits what it has sent. */
    public static Step through(Check... checks) {
        return oneOf(fromTrunk(ANM, AFTER_ACM, Check.allOf(checks)), fromTrunk(CON, NO_ACM_YET, Check.allOf(checks)));
    }

    public static Template acceptance(Expr tag, Piece... headers) {
        return THE_INVITE
                .response(200, tag, REACHABLE, RECORDED, Piece.routine(ANSWER))
                .with(headers);
    }

    public static Step accept(Piece... headers) {
        return sequence(send(SIP, acceptance(OWN_TAG, headers)), Dialog.Stage.CONFIRMED.entered());
    }

    public static Step testerAnswers(Step onTheTrunk, Piece... headers) {
        return sequence(accept(headers), together(acknowledged(THE_INVITE), onTheTrunk));
    }

    /** Sends a final response, and takes its ACK. */
    public static Step testerRefuses(int status, Step meanwhile, Piece... headers) {
        return sequence(refusal(status, headers), together(acknowledged(THE_INVITE), meanwhile));
    }

    public static Step refusal(int status, Piece... headers) {
        Step noted = status < 400 ? let(REDIRECTED, Expr.of(1)) : NOTHING;
        return sequence(send(SIP, THE_INVITE.response(status, OWN_TAG, headers)), Dialog.Stage.OVER.entered(), noted);
    }

    /** For as long as these steps last, the unit may try again after a refusal, and is refused in the same way. */
    public static Step refusingRetries(int status, Step steps, Piece... headers) {
        Received retry = new Received(INVITE, "the new INVITE");
        Pattern another = retry.pattern(has(TO, absent(TAG)));
        Pattern itsAck = Pattern.of(ACK, differs(CSEQ, THE_INVITE.sequenceNumber(), "it is of a new INVITE"));
        return judged(
                Rules.INHERITED.with(List.of(
                        Reflex.answer(SIP, another, retry.response(status, OWN_TAG, headers)),
                        Reflex.ignore(SIP, itsAck))),
                steps);
    }

    static Pattern cancelling(Check... checks) {
        return Received.of(CANCEL)
                .pattern(Check.routine(
                        is(CALL_ID, DIALOG),
                        is(CSEQ, THE_INVITE.sequenceNumber()),
                        has(FROM, is(TAG, THEIR_TAG)),
                        has(TO, absent(TAG))))
                .with(checks);
    }

    /** The CANCEL and its response. The INVITE is left to the case. */
    public static Step cancelled(Check... checks) {
        return sequence(
                expect(SIP, cancelling(checks)), send(SIP, Received.of(CANCEL).response(200, OWN_TAG)));
    }

    public static Step unitCancels(Check... checks) {
        return sequence(cancelled(checks), terminated());
    }

    /** Q.1912.5 lets the unit end an early dialog with BYE as well. */
    public static Step unitAbandons(Check... checks) {
        Check allowed = provided(holds(BY_Q1912), "the rules are those of Q.1912.5");
        return oneOf(unitCancels(checks), sequence(unitHangsUp(allowed, Check.allOf(checks)), terminated()));
    }

    /** RFC 3398 has the unit cancel an INVITE that has timed out, and RFC 3261 has it stay silent. */
    public static Step perhapsCancelled(Step steps) {
        Reflex gone = Reflex.answer(SIP, cancelling(), Received.of(CANCEL).response(481, OWN_TAG));
        return judged(Rules.INHERITED.with(List.of(gone)), steps, pause(QUIET));
    }

    private static Step terminated() {
        return sequence(refusal(487), acknowledged(THE_INVITE));
    }

    public static Step subsequentAddress(Expr signals) {
        return toTrunk(SAM, element(SUBSEQUENT_NUMBER, set(ADDRESS_SIGNALS, signals)));
    }
}
