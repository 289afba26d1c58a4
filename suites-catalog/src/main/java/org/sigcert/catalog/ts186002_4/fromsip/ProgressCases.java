package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.EVENT_IN_BAND;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.ProgressMappings.RFC_EVENT_TO_STATUS;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.testSystem;
import static org.sigcert.catalog.ts186002_4.system.Bearers.callerHearsRinging;
import static org.sigcert.catalog.ts186002_4.system.Circuit.cause;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.RELIABLE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.RESPONSE_NUMBER;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.backwardIndicators;
import static org.sigcert.catalog.ts186002_4.system.FromSip.prack;
import static org.sigcert.catalog.ts186002_4.system.FromSip.provisional;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Services.progress;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownMessage;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownParameter;
import static org.sigcert.catalog.ts186002_4.system.Sessions.audioStream;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.IN_BAND_INFORMATION;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.CFN;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipFields.RSEQ;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.catalog.ts186002_4.system.Services;

/** Groups 104 and 105: what ACM and CPG become. */
public final class ProgressCases {
    private static final Piece IN_BAND = element(OPTIONAL_BACKWARD_CALL_INDICATORS, set(IN_BAND_INFORMATION, 1));

    private static final State DEMANDING = State.named("a call from SIP that requires 100rel")
            .reachedBy(USUAL_INVITE.with(option(REQUIRE, "100rel")).sent(), seizure());

    private ProgressCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(ofAcm().stream(), ofCpg().stream()).toList();
    }

    private static List<TestCase> ofAcm() {
        return List.of(
                lab(
                                "104_001",
                                "An ACM that says subscriber free gives 180, and the caller is given ringing.",
                                mapping("7.2.6"),
                                Q1912)
                        .in(SEIZED)
                        .then(
                                addressComplete(SUBSCRIBER_FREE),
                                ringing(),
                                callerHearsRinging(TrunkItems.SIP_RINGING, "sip"))
                        .endsIn(RINGING),
                lab("104_002", "An ACM with no indication gives no 180.", mapping("7.2.5"), Q1912)
                        .in(SEIZED)
                        .then(addressComplete(NO_INDICATION), silenceBefore(TimerItems.T9, SIP))
                        .endsIn(ADDRESS_COMPLETE),
                table(
                        List.of(
                                row("plain", addressComplete(NO_INDICATION)),
                                row("with in-band information", addressComplete(NO_INDICATION, IN_BAND)),
                                row(
                                        "after interworking",
                                        toTrunk(
                                                ACM,
                                                backwardIndicators(
                                                        set(CALLED_STATUS, NO_INDICATION),
                                                        set(INTERWORKING, 1),
                                                        set(ISUP_INDICATOR, 0))))),
                        acm -> lab("104_003", "An early ACM gives 183.", mapping("7.2.5 and 7.2.6"))
                                .variant(acm.name())
                                .selectedIf(BY_RFC)
                                .in(SEIZED)
                                .then(acm.value(), provisional(183))
                                .endsIn(ADDRESS_COMPLETE)),
                lab(
                                "104_004",
                                "An ACM with a cause gives 183 with SDP, so that the announcement is heard.",
                                mapping("7.1.6"))
                        .selectedIf(BY_RFC)
                        .in(SEIZED)
                        .then(
                                addressComplete(NO_INDICATION, cause(Expr.of(1)), IN_BAND),
                                provisional(183, audioStream()))
                        .endsIn(ADDRESS_COMPLETE),
                lab("104_005", "The 180 is not sent reliably to a caller who does not support that.", rfc(3262, "3"))
                        .in(SEIZED)
                        .then(addressComplete(SUBSCRIBER_FREE), ringing(absent(RSEQ)))
                        .endsIn(RINGING),
                lab(
                                "104_006",
                                "Where 100rel is required, the 180 is sent reliably and its PRACK gets 200.",
                                rfc(3262, "3"))
                        .selectedIf(yes(Pics.RELIABLE_PROVISIONAL))
                        .in(DEMANDING)
                        .then(addressComplete(SUBSCRIBER_FREE), ringing(RELIABLE), prack(RESPONSE_NUMBER, 200))
                        .endsIn(RINGING),
                lab("104_007", "A PRACK that matches no response gets 481.", rfc(3262, "3"))
                        .selectedIf(yes(Pics.RELIABLE_PROVISIONAL))
                        .in(DEMANDING)
                        .then(
                                addressComplete(SUBSCRIBER_FREE),
                                ringing(RELIABLE),
                                prack(RESPONSE_NUMBER.plus(7), 481),
                                prack(RESPONSE_NUMBER, 200))
                        .endsIn(RINGING),
                lab(
                                "104_008",
                                "Optional parameters are taken in any order, and twice where that is allowed.",
                                recalled("Q.763"),
                                testSystem("4.3.2.3.2.2.6"))
                        .in(SEIZED)
                        .then(
                                addressComplete(
                                        SUBSCRIBER_FREE,
                                        Services.Notice.WAITING_CALL.parameter(),
                                        IN_BAND,
                                        Services.Notice.WAITING_CALL.parameter()),
                                ringing())
                        .endsIn(RINGING),
                lab("104_009", "An unknown parameter that is to be discarded does not spoil its ACM.", Q764)
                        .in(SEIZED)
                        .then(
                                addressComplete(SUBSCRIBER_FREE, unknownParameter(Services.Instruction.DISCARD)),
                                ringing())
                        .endsIn(RINGING));
    }

    private static List<TestCase> ofCpg() {
        Expr.Variable first = variable("the first RSeq");
        return List.of(
                lab("105_001", "A CPG that says alerting gives 180.", mapping("7.2.9"), Q1912)
                        .in(ADDRESS_COMPLETE)
                        .then(progress(EVENT_ALERTING), ringing(), callerHearsRinging(TrunkItems.SIP_RINGING, "sip"))
                        .endsIn(RINGING),
                table(
                        RFC_EVENT_TO_STATUS,
                        event -> lab("105_002", "The other events give 183, or 181 for a diversion.", mapping("7.2.9"))
                                .variant("event " + event)
                                .selectedIf(BY_RFC)
                                .in(RINGING)
                                .then(
                                        progress(event.from()),
                                        provisional(event.to().get(0)))
                                .endsIn(RINGING)),
                table(
                        List.of(row("progress", EVENT_PROGRESS), row("in-band information", EVENT_IN_BAND)),
                        event -> lab(
                                        "105_003",
                                        "A CPG that does not say alerting gives no 180.",
                                        mapping("7.2.9"),
                                        Q1912)
                                .variant(event.name())
                                .in(ADDRESS_COMPLETE)
                                .then(progress(event.value()), silenceBefore(TimerItems.T9, SIP))
                                .endsIn(ADDRESS_COMPLETE)),
                lab(
                                "105_004",
                                "A call can still be answered after progress has followed alerting.",
                                mapping("7.2.9"),
                                Q1912)
                        .in(RINGING)
                        .then(progress(EVENT_PROGRESS), toTrunk(ANM), answered())
                        .endsIn(ACTIVE),
                lab(
                                "105_005",
                                "The RSeq of each further reliable response is higher by one.",
                                rfc(3262, "3"),
                                mapping("7.2.9"))
                        .selectedIf(all(BY_RFC, yes(Pics.RELIABLE_PROVISIONAL)))
                        .in(DEMANDING)
                        .then(
                                addressComplete(SUBSCRIBER_FREE),
                                ringing(RELIABLE),
                                let(first, RESPONSE_NUMBER),
                                prack(RESPONSE_NUMBER, 200))
                        .then(
                                progress(EVENT_PROGRESS),
                                provisional(183, RELIABLE, is(RSEQ, first.plus(1))),
                                prack(RESPONSE_NUMBER, 200))
                        .endsIn(RINGING),
                lab("105_006", "An unknown message that is to be discarded leaves the call to go on.", Q764)
                        .in(ADDRESS_COMPLETE)
                        .then(unknownMessage(Services.Instruction.DISCARD), progress(EVENT_ALERTING), ringing())
                        .endsIn(RINGING),
                table(
                        List.of(
                                row(
                                        "with an instruction to notify",
                                        unknownMessage(Services.Instruction.DISCARD_AND_NOTIFY)),
                                row("with no instruction", unknownMessage())),
                        message -> lab(
                                        "105_007",
                                        "An unknown message gets CFN with cause 97, and the call goes on.",
                                        Q764)
                                .variant(message.name())
                                .in(ADDRESS_COMPLETE)
                                .then(message.value(), fromTrunk(CFN, causeIs(97)), progress(EVENT_ALERTING), ringing())
                                .endsIn(RINGING)));
    }
}
