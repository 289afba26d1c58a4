package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.isup.Indicators.EVENT_FORWARDED;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.lacks;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.ts186002_4.system.Bearers.bearerBackground;
import static org.sigcert.catalog.ts186002_4.system.Circuit.RELATION;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.cause;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Dialog.DIALOG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.HOLD_ALLOWED;
import static org.sigcert.catalog.ts186002_4.system.Dialog.LAST_USED;
import static org.sigcert.catalog.ts186002_4.system.Dialog.REACHABLE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.confirmation;
import static org.sigcert.catalog.ts186002_4.system.Dialog.inDialog;
import static org.sigcert.catalog.ts186002_4.system.Dialog.inThisDialog;
import static org.sigcert.catalog.ts186002_4.system.FromSip.COT_MATTERS;
import static org.sigcert.catalog.ts186002_4.system.FromSip.INVITING;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NOTING_DIALOG;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.RUNG;
import static org.sigcert.catalog.ts186002_4.system.FromSip.provisionalAcknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.toInvite;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.catalog.ts186002_4.system.Sessions.ANSWER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.NOTING_OFFER;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OFFERED_DIRECTION;
import static org.sigcert.catalog.ts186002_4.system.Sessions.VERSION;
import static org.sigcert.catalog.ts186002_4.system.ToSip.ACM_STATUS;
import static org.sigcert.catalog.ts186002_4.system.ToSip.NO_ACM_YET;
import static org.sigcert.catalog.ts186002_4.system.ToSip.REDIRECTED;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupMessage.CFN;
import static org.sigcert.codecs.isup.IsupMessage.COT;
import static org.sigcert.codecs.isup.IsupMessage.CPG;
import static org.sigcert.codecs.isup.IsupMessage.IAM;
import static org.sigcert.codecs.isup.IsupMessage.INF;
import static org.sigcert.codecs.isup.IsupMessage.INR;
import static org.sigcert.codecs.isup.IsupMessage.NRM;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.SGM;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.INFORMATION_INDICATORS;
import static org.sigcert.codecs.isup.IsupServiceFields.ADDRESS_RESPONSE;
import static org.sigcert.codecs.sip.SdpElement.MEDIA;
import static org.sigcert.codecs.sip.SdpElement.SDP;
import static org.sigcert.codecs.sip.SdpFields.DIRECTION;
import static org.sigcert.codecs.sip.SdpFields.SENDRECV;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.CSEQ;
import static org.sigcert.codecs.sip.SipFields.CSEQ_METHOD;
import static org.sigcert.codecs.sip.SipFields.RSEQ;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipMethod.ACK;
import static org.sigcert.codecs.sip.SipMethod.BYE;
import static org.sigcert.codecs.sip.SipMethod.CANCEL;
import static org.sigcert.codecs.sip.SipMethod.INFO;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.OPTIONS;
import static org.sigcert.codecs.sip.SipMethod.PRACK;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;

/** What the unit may do at any time without harm to a case, and what must be answered even where it is wrong. */
final class Background {
    /** The CSeq of the last re-INVITE that was answered here, whose ACK no step awaits. */
    private static final Expr.Variable REFRESHED = variable("the CSeq of the unit's re-INVITE");

    private static final Expr NO_DIALOG_TAG = text("none");

    private Background() {}

    static List<Reflex> lawful() {
        return Stream.of(onTheTrunk(), bearerBackground(), provisionalResponses(), inTheDialog(), ofEarlierCalls())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Reflex> onTheTrunk() {
        Check early = has(BACKWARD_CALL_INDICATORS, is(CALLED_STATUS, NO_INDICATION));
        Check ofNoHold = ifPresent(
                GENERIC_NOTIFICATION_INDICATOR,
                differs(NOTIFICATION, Expr.of(Services.Notice.REMOTE_HOLD.code), ""),
                differs(NOTIFICATION, Expr.of(Services.Notice.REMOTE_RETRIEVAL.code), ""));
        Check mayProgress = provided(ACM_STATUS.isSet().or(REDIRECTED.isSet()), "CPG is in order");
        Check weCalled = provided(INVITING.isSet().negated(), "the call is from the trunk");
        return List.of(
                Reflex.ignore(TRUNK, Pattern.of(Unassigned.MESSAGE)),
                Reflex.ignore(TRUNK, incoming(ACM, weCalled, NO_ACM_YET, early))
                        .remembering(ACM_STATUS, Expr.of(NO_INDICATION)),
                Reflex.ignore(
                        TRUNK,
                        incoming(
                                CPG,
                                mayProgress,
                                has(
                                        EVENT_INFORMATION,
                                        between(EVENT, Expr.of(EVENT_PROGRESS), Expr.of(EVENT_FORWARDED))),
                                ofNoHold)),
                Reflex.ignore(
                        TRUNK,
                        incoming(
                                COT,
                                provided(
                                        INVITING.isSet().and(COT_MATTERS.isSet().negated()),
                                        "the unit may check continuity"),
                                has(CONTINUITY_INDICATORS, is(CONTINUITY, 1)))),
                Reflex.answer(
                        TRUNK, incoming(INR), outgoing(INF, element(INFORMATION_INDICATORS, set(ADDRESS_RESPONSE, 1)))),
                Reflex.ignore(TRUNK, incoming(CFN)),
                Reflex.ignore(TRUNK, incoming(NRM)),
                Reflex.ignore(TRUNK, incoming(SGM)));
    }

    private static List<Reflex> provisionalResponses() {
        Expr.Variable status = variable("the status");
        Expr.Variable number = variable("the RSeq to acknowledge");
        Expr mayRing = RUNG.isSet().and(Dialog.Stage.CONFIRMED.isCurrent().negated());
        Check harmless = Check.allOf(
                capture(STATUS_CODE, status),
                provided(status.is(Expr.of(180)).choose(mayRing, Expr.of(1)), "it does not claim ringing"));
        return List.of(
                Reflex.ignore(SIP, Pattern.of(SipStatus.of(100))),
                Reflex.answer(
                                SIP,
                                toInvite(SipStatus.PROVISIONAL, harmless, NOTING_DIALOG, capture(RSEQ, number)),
                                provisionalAcknowledgement(LAST_USED, number))
                        .remembering(LAST_USED, LAST_USED.plus(1)),
                Reflex.ignore(SIP, Pattern.of(SipStatus.PROVISIONAL, is(CALL_ID, DIALOG), harmless)),
                Reflex.ignore(SIP, Pattern.of(SipStatus.SUCCESS, is(CSEQ_METHOD, text("PRACK")))));
    }

    private static List<Reflex> inTheDialog() {
        Received invite = new Received(INVITE, "a re-INVITE");
        Received update = new Received(UPDATE, "an UPDATE");
        Check stays = ifPresent(
                SDP, anyOf(provided(HOLD_ALLOWED.isSet(), "it may hold"), has(MEDIA, is(DIRECTION, SENDRECV))));
        return List.of(
                accepting(invite, inThisDialog(invite, stays, NOTING_OFFER))
                        .remembering(REFRESHED, invite.sequenceNumber()),
                accepting(update, inThisDialog(update, has(SDP), stays, NOTING_OFFER)),
                Reflex.answer(SIP, inThisDialog(update, lacks(SDP)), update.response(200, REACHABLE)),
                Reflex.ignore(SIP, Pattern.of(ACK, is(CALL_ID, DIALOG), is(CSEQ, REFRESHED))),
                granted(PRACK),
                granted(INFO),
                granted(OPTIONS));
    }

    private static Reflex accepting(Received request, Pattern pattern) {
        return Reflex.answer(SIP, pattern, request.response(200, REACHABLE, ANSWER))
                .remembering(VERSION, VERSION.plus(1))
                .remembering(OFFERED_DIRECTION, OFFERED_DIRECTION.isSet().choose(OFFERED_DIRECTION, Expr.of(SENDRECV)));
    }

    private static Reflex granted(SipMethod method) {
        Received request = new Received(method, "a " + method.title());
        return Reflex.answer(SIP, request.pattern(is(CALL_ID, DIALOG)), request.response(200));
    }

    /** The last words of a call that an earlier run left. */
    private static List<Reflex> ofEarlierCalls() {
        Expr.Variable id = variable("another Call-ID");
        Check foreign = Check.allOf(
                capture(CALL_ID, id),
                provided(DIALOG.isSet().choose(id.is(DIALOG).negated(), Expr.of(1)), "it is of another call"));
        Received bye = new Received(BYE, "a late BYE");
        Received cancel = new Received(CANCEL, "a late CANCEL");
        return List.of(
                Reflex.ignore(SIP, Pattern.of(SipStatus.ANY, foreign)),
                Reflex.ignore(SIP, Pattern.of(ACK, foreign)),
                Reflex.answer(SIP, bye.pattern(foreign), bye.response(481)),
                Reflex.answer(SIP, cancel.pattern(foreign), cancel.response(481, NO_DIALOG_TAG)));
    }

    /** Ends whatever the unit begins or ends out of turn. */
    static List<Reflex> tidying() {
        Expr.Variable circuit = variable("the circuit of that message");
        Received invite = new Received(INVITE, "an unwanted INVITE");
        Received update = new Received(UPDATE, "an unwanted UPDATE");
        Received bye = Received.of(BYE);
        Received cancel = Received.of(CANCEL);
        Expr.Variable number = variable("the CSeq of that response");
        Expr over = Dialog.Stage.OVER.code();
        Pattern accepted = Pattern.of(
                SipStatus.SUCCESS,
                is(CALL_ID, DIALOG),
                is(CSEQ_METHOD, text("INVITE")),
                capture(CSEQ, number),
                NOTING_DIALOG);
        return List.of(
                Reflex.answer(
                        TRUNK, RELATION.incoming(REL).with(capture(CIC, circuit)), RELATION.outgoing(RLC, circuit)),
                Reflex.answer(
                        TRUNK,
                        RELATION.incoming(IAM).with(capture(CIC, circuit)),
                        RELATION.outgoing(REL, circuit).with(cause(Expr.of(21)))),
                Reflex.answer(SIP, invite.pattern(has(TO, absent(TAG))), invite.response(486, NO_DIALOG_TAG)),
                Reflex.answer(SIP, invite.pattern(), invite.response(488)),
                Reflex.answer(SIP, update.pattern(), update.response(488)),
                Reflex.answer(SIP, bye.pattern(), bye.response(200)),
                Reflex.answer(SIP, cancel.pattern(), cancel.response(200, NO_DIALOG_TAG)),
                new Reflex(
                                SIP,
                                accepted,
                                List.of(confirmation(number), inDialog(BYE, LAST_USED)),
                                Reflex.Effect.CARRY_ON)
                        .remembering(LAST_USED, LAST_USED.plus(1))
                        .remembering(Dialog.Stage.CURRENT, over));
    }
}
