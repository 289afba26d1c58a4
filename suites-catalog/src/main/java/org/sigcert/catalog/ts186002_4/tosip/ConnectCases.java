package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.giveUp;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.ACM_AT_ONCE;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.ACM_ON_TIMER;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Bearers.conversation;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.acknowledged;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_HOST;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_PORT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TRANSPORT;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.ToSip.AFTER_ACM;
import static org.sigcert.catalog.ts186002_4.system.ToSip.NO_ACM_YET;
import static org.sigcert.catalog.ts186002_4.system.ToSip.THE_INVITE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.accept;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invitedWithoutResponse;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.catalog.ts186002_4.tosip.AlertingCases.HAS_FIXED_INDICATORS;
import static org.sigcert.catalog.ts186002_4.tosip.AlertingCases.INDICATORS;
import static org.sigcert.catalog.ts186002_4.tosip.AlertingCases.PROGRESSING;
import static org.sigcert.catalog.ts186002_4.tosip.AlertingCases.SENDS_EARLY_ACM;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.CON;
import static org.sigcert.codecs.sip.SipElement.RECORD_ROUTE;
import static org.sigcert.codecs.sip.SipElement.REQUEST_URI;
import static org.sigcert.codecs.sip.SipElement.ROUTE;
import static org.sigcert.codecs.sip.SipFields.TEXT;
import static org.sigcert.codecs.sip.SipFields.USER;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.not;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.SessionCases;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Dialled;
import org.sigcert.catalog.ts186002_4.system.Seizure;

/** Groups 305 and 306: what the 200 becomes, and the session that follows. */
public final class ConnectCases {
    private static final Seizure ANSWERED_AT_ONCE = USUAL_IAM.to(Dialled.complete(NumberItems.ANSWERING));

    private ConnectCases() {}

    public static List<TestCase> cases() {
        Piece proxy = element(
                RECORD_ROUTE,
                set(
                        TEXT,
                        joined(
                                        text("<sip:proxy@"),
                                        OWN_HOST,
                                        text(":"),
                                        OWN_PORT,
                                        text(";transport="),
                                        OWN_TRANSPORT,
                                        text(";lr>"))
                                .called("a proxy at the tester's address")));
        Check routed = Check.allOf(has(ROUTE), has(REQUEST_URI, is(USER, text("tester"))));
        return List.of(
                lab("305_001", "A 200 gets ACK and gives ANM, and the parties can speak.", mapping("8.2.4"), Q1912)
                        .in(ALERTED)
                        .then(testerAnswers(fromTrunk(ANM)), conversation())
                        .endsIn(ACTIVE),
                lab("305_002", "After an early ACM and no 180, a 200 gives ANM.", mapping("8.2.4"), Q1912)
                        .selectedIf(SENDS_EARLY_ACM)
                        .in(PROGRESSING)
                        .then(testerAnswers(fromTrunk(ANM)))
                        .endsIn(ACTIVE),
                lab(
                                "305_003",
                                "The ACK and a later BYE go to the Contact of the 200, by its Record-Route.",
                                rfc(3261, "12.2.1.1 and 13.2.2.4"))
                        .in(ALERTED)
                        .then(
                                accept(proxy),
                                together(acknowledged(THE_INVITE, routed), through()),
                                testerReleases(NORMAL_CLEARING, unitHangsUp(routed)))
                        .endsIn(IDLE),
                SessionCases.unchangedOffer("305_004", ACTIVE_TO_SIP),
                SessionCases.update("305_005", ACTIVE_TO_SIP),
                SessionCases.unacceptableOffer("305_006", ACTIVE_TO_SIP),
                SessionCases.solicitedOffer("305_007", ACTIVE_TO_SIP),
                lab(
                                "306_001",
                                "A 200 as the first response gets ACK and gives CON, or ANM after an early ACM, and the parties can speak.",
                                mapping("8.1.2 and 8.2.4"),
                                Q1912)
                        .in(IDLE)
                        .then(
                                ANSWERED_AT_ONCE.sent(invitedWithoutResponse(ANSWERED_AT_ONCE.called())),
                                testerAnswers(through()),
                                conversation())
                        .endsIn(ACTIVE),
                lab(
                                "306_002",
                                "The CON has the backward call indicators that the rules give for ACM.",
                                Q1912,
                                mapping("8.2.3"))
                        .selectedIf(all(HAS_FIXED_INDICATORS, not(ACM_AT_ONCE)))
                        .in(INVITED)
                        .then(testerAnswers(oneOf(
                                fromTrunk(CON, NO_ACM_YET, INDICATORS),
                                sequence(
                                        fromTrunk(ANM, AFTER_ACM),
                                        giveUp("the unit had sent an early ACM, so that no CON was due")))))
                        .endsIn(ACTIVE),
                lab("306_003", "A 200 stops TOIW2, so that no ACM follows.", mapping("8.2.8"), Q1912)
                        .selectedIf(ACM_ON_TIMER)
                        .in(INVITED)
                        .then(testerAnswers(through()), silence(beyond(Span.of(TimerItems.TOIW2)), TRUNK))
                        .endsIn(STILL_ACTIVE));
    }
}
