package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.system.Bearers.BEARER_AFTER_UNITS_IAM;
import static org.sigcert.catalog.ts186002_4.system.Bearers.BEARER_REQUESTED;
import static org.sigcert.catalog.ts186002_4.system.Circuit.CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Circuit.RELATION;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.usual;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NEXT_REQUEST;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NOTING_TARGET;
import static org.sigcert.catalog.ts186002_4.system.Dialog.PENDING;
import static org.sigcert.catalog.ts186002_4.system.Dialog.ROUTE_SET;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.THEIR_SIDE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.THEIR_TAG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.addressOf;
import static org.sigcert.catalog.ts186002_4.system.Dialog.confirmation;
import static org.sigcert.catalog.ts186002_4.system.Dialog.inDialog;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Dialog.request;
import static org.sigcert.catalog.ts186002_4.system.Dialog.response;
import static org.sigcert.catalog.ts186002_4.system.Dialog.responseTo;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.ofThisCall;
import static org.sigcert.catalog.ts186002_4.system.Numbers.digitsAre;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ACCEPTED_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ANSWER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.NOTING_OFFER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OWN_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.audioStream;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupMessage.CON;
import static org.sigcert.codecs.isup.IsupMessage.IAM;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.message.Element.CONTENTS;
import static org.sigcert.codecs.sip.SipElement.CONTACT;
import static org.sigcert.codecs.sip.SipElement.RECORD_ROUTE;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipFields.BRANCH;
import static org.sigcert.codecs.sip.SipFields.RACK_CSEQ;
import static org.sigcert.codecs.sip.SipFields.RACK_RSEQ;
import static org.sigcert.codecs.sip.SipFields.REVERSED;
import static org.sigcert.codecs.sip.SipFields.RSEQ;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipMethod.ACK;
import static org.sigcert.codecs.sip.SipMethod.CANCEL;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.PRACK;

import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.codecs.sip.SipStatus;

/** A call from SIP to the trunk: the tester calls on the SIP side, and is the succeeding exchange. */
public final class FromSip {
    public static final int NO_INDICATION = 0;
    public static final int SUBSCRIBER_FREE = 1;

    static final Expr.Variable INVITING = variable("the CSeq of the INVITE");
    static final Expr.Variable CALLED_URI = variable("the Request-URI");
    static final Expr.Variable CALLED_SIDE = variable("the address in To");
    static final Expr.Variable CHOSEN_BRANCH = variable("the branch of the INVITE");
    static final Expr COMPACT_BRANCH = joined(text("z9hG4bK-compact-"), OWN_TAG);
    static final Expr USUAL_FROM = answer(SipItems.FROM_URI);

    private static final Expr.Variable FORMER_CIRCUIT = variable("the former circuit");

    /** Set once a 180 is in order, after which the unit may repeat it. */
    static final Expr.Variable RUNG = variable("the ringing");

    /** Set by a case that is itself concerned with COT. */
    static final Expr.Variable COT_MATTERS = variable("the interest in COT");

    public static final Step WATCH_FOR_COT = let(COT_MATTERS, Expr.of(1));
    public static final Expr.Variable RESPONSE_NUMBER = variable("the RSeq");

    static final Check NOTING_DIALOG = Check.routine(
            has(TO, capture(TAG, THEIR_TAG), capture(CONTENTS, THEIR_SIDE)),
            NOTING_TARGET,
            ifPresent(RECORD_ROUTE, capture(REVERSED, ROUTE_SET)));

    public static final Check RELIABLE = Check.allOf(lists(REQUIRE, "100rel"), capture(RSEQ, RESPONSE_NUMBER));

    private FromSip() {}

    /** The unit seizes a circuit for the usual called number. */
    public static Step seizure(Check... checks) {
        return seizureFor(ofThisCall(NumberItems.CALLED_RECEIVED), checks);
    }

    public static Step seizureFor(Expr digits, Check... checks) {
        Pattern iam = RELATION.incoming(IAM)
                .with(capture(CIC, CIRCUIT), BEARER_REQUESTED, has(CALLED_PARTY_NUMBER, digitsAre(digits)));
        return sequence(expect(TRUNK, iam.with(checks)), BEARER_AFTER_UNITS_IAM);
    }

    /** The unit frees the circuit that the tester has just taken from the call, and does something with the call. */
    public static Step circuitFreed(Step meanwhile) {
        return sequence(
                let(FORMER_CIRCUIT, CIRCUIT),
                together(expect(TRUNK, RELATION.incoming(RLC, FORMER_CIRCUIT)), meanwhile));
    }

    public static Step seizureOfAnotherCircuit() {
        return seizure(provided(CIRCUIT.is(FORMER_CIRCUIT).negated(), "it is on another circuit"));
    }

    public static Step addressComplete(int status, Piece... more) {
        return toTrunk(
                outgoing(ACM, backwardIndicators(set(CALLED_STATUS, status))).with(more));
    }

    public static Step connect(Piece... more) {
        return toTrunk(outgoing(CON, Piece.routine(backwardIndicators())).with(more));
    }

    public static Piece backwardIndicators(Piece... changes) {
        return usual(BACKWARD_CALL_INDICATORS, FieldItems.BACKWARD_INDICATORS, changes);
    }

    static Pattern toInvite(SipStatus status, Check... checks) {
        return responseTo(INVITE, status, INVITING, checks);
    }

    public static Step provisional(int status, Check... checks) {
        return provisional(SipStatus.of(status), checks);
    }

    public static Step provisional(SipStatus status, Check... checks) {
        return expect(SIP, toInvite(status, NOTING_DIALOG).with(checks));
    }

    public static Step ringing(Check... checks) {
        return sequence(provisional(180, checks), ringingAllowed());
    }

    public static Step ringingAllowed() {
        return let(RUNG, Expr.of(1));
    }

    static Template provisionalAcknowledgement(Expr number, Expr response) {
        return inDialog(PRACK, number).with(Piece.routine(set(RACK_CSEQ, INVITING)), set(RACK_RSEQ, response));
    }

    public static Step prack(Expr response, int status) {
        return sequence(
                NEXT_REQUEST, send(SIP, provisionalAcknowledgement(PENDING, response)), response(PRACK, status));
    }

    /** A reliable provisional response brings the answer, so that preconditions can be dealt with. */
    public static Step earlyAnswer() {
        return sequence(provisional(new SipStatus(181, 183), RELIABLE, audioStream()), prack(RESPONSE_NUMBER, 200));
    }

    /** The 200 response, not yet acknowledged. */
    public static Step accepted(Check... checks) {
        return sequence(
                expect(
                        SIP,
                        toInvite(SipStatus.of(200), NOTING_DIALOG, Check.routine(has(CONTACT)))
                                .with(checks)),
                Dialog.Stage.CONFIRMED.entered());
    }

    public static Step acknowledgement() {
        return send(SIP, confirmation(INVITING));
    }

    /** The 200 response with its answer, and the ACK. */
    public static Step answered(Check... checks) {
        return sequence(accepted(audioStream(), Check.allOf(checks)), acknowledgement(), SETTLE);
    }

    /** The 200 response with an offer, and the ACK with its answer. */
    public static Step answeredWithOffer() {
        return sequence(
                accepted(audioStream(), NOTING_OFFER),
                let(OWN_MEDIA, ACCEPTED_MEDIA),
                send(SIP, confirmation(INVITING).with(ANSWER)),
                SETTLE);
    }

    public static Step refused(long... statuses) {
        return refusedWith(is(STATUS_CODE, statuses));
    }

    /** A final response from 400 up, and its ACK. */
    public static Step refusedWith(Check... checks) {
        return sequence(failure(INVITING, CALLED_URI, new SipStatus(400, 699), checks), Dialog.Stage.OVER.entered());
    }

    /** The INVITE that a further one has overtaken is told that its address was incomplete. */
    public static Step overtaken(Invitation earlier) {
        return failure(INVITING.plus(-1), earlier.uri(), SipStatus.of(484));
    }

    /** Refuses the latest INVITE, and goes back to the one before. */
    public static Step discardedInFavourOf(Invitation earlier) {
        return sequence(
                failure(INVITING, CALLED_URI, SipStatus.of(484)),
                let(INVITING, INVITING.plus(-1)),
                let(CALLED_URI, earlier.uri()),
                let(CALLED_SIDE, addressOf(earlier.to())));
    }

    private static Step failure(Expr number, Expr uri, SipStatus status, Check... checks) {
        Expr.Variable refuser = variable("who refused");
        return sequence(
                expect(
                        SIP,
                        responseTo(INVITE, status, number, Check.routine(has(TO, capture(CONTENTS, refuser))))
                                .with(checks)),
                send(SIP, request(ACK, uri, refuser, number, sameBranch())));
    }

    static Template cancellation() {
        return request(CANCEL, CALLED_URI, CALLED_SIDE, INVITING, sameBranch());
    }

    public static Step cancel(Piece... headers) {
        return sequence(SETTLE, send(SIP, cancellation().with(headers)));
    }

    public static Step cancelAnswered(long... statuses) {
        return expect(SIP, responseTo(CANCEL, new SipStatus(200, 699), INVITING, is(STATUS_CODE, statuses)));
    }

    public static Step testerCancels(Step onTheTrunk, Piece... headers) {
        return sequence(cancel(headers), together(cancelAnswered(200), refused(487), onTheTrunk));
    }

    private static Piece sameBranch() {
        return Piece.onlyIf(CHOSEN_BRANCH.isSet(), set(BRANCH, CHOSEN_BRANCH));
    }
}
