package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.within;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.Q1912_CAUSE_TO_STATUS;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.RFC_CAUSE_TO_STATUS;
import static org.sigcert.catalog.ts186002_4.rules.CauseMappings.lookUp;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underQ1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underRfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK_IS_ALIVE;
import static org.sigcert.catalog.ts186002_4.system.Circuit.cause;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reasonIs;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.accepted;
import static org.sigcert.catalog.ts186002_4.system.FromSip.acknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.circuitFreed;
import static org.sigcert.catalog.ts186002_4.system.FromSip.connect;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizureOfAnotherCircuit;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.withNumber;
import static org.sigcert.catalog.ts186002_4.system.Seizure.THE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownMessage;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownParameter;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.Timing.REACTION;
import static org.sigcert.catalog.ts186002_4.system.Timing.SIP_TIMEOUT;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.ClearingCases;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.rules.Mapping;
import org.sigcert.catalog.ts186002_4.system.Invitation;
import org.sigcert.catalog.ts186002_4.system.Services;
import org.sigcert.forms.Condition;

/** Groups 108 and 1081: a release from the trunk, and one of the unit's own accord. */
public final class ReleaseCases {
    private static final List<Integer> TYPICAL_CAUSES = List.of(1, 17, 18, 19, 21, 27, 31, 41);

    private ReleaseCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(fromTheTrunk().stream(), autonomous().stream()).toList();
    }

    private static List<TestCase> fromTheTrunk() {
        Template rejectedByUser = outgoing(REL, cause(Expr.of(21), set(LOCATION, 0)));
        return List.of(
                wholeTable("108_001", Q1912_CAUSE_TO_STATUS, BY_Q1912, Q1912),
                wholeTable("108_002", RFC_CAUSE_TO_STATUS, BY_RFC, mapping("7.2.4.1")),
                typicalCauses("108_003", "The table of causes holds after an early ACM too.", ADDRESS_COMPLETE),
                typicalCauses("108_004", "The table of causes holds while the call rings too.", RINGING),
                lab("108_005", "A call that the user rejects gives 403 or 603.", mapping("7.2.4.1"))
                        .selectedIf(BY_RFC)
                        .in(RINGING)
                        .then(testerReleases(rejectedByUser, refused(403, 603)))
                        .endsIn(IDLE),
                lab("108_006", "Cause 44 gives no response, but an IAM on another circuit.", mapping("7.2.4.1"))
                        .selectedIf(BY_RFC)
                        .in(SEIZED)
                        .then(toTrunk(REL, cause(Expr.of(44))), circuitFreed(seizureOfAnotherCircuit()))
                        .endsIn(SEIZED),
                table(
                        List.of(17, 21, 41),
                        cause -> lab(
                                        "108_007",
                                        "The final response has the cause of the REL in its Reason header.",
                                        Q1912,
                                        recalled("RFC 6432"))
                                .variant("cause " + cause)
                                .selectedIf(yes(Pics.REASON))
                                .in(RINGING)
                                .then(testerReleases(cause, refusedWith(reasonIs(cause))))
                                .endsIn(IDLE)),
                ClearingCases.releaseGivesBye("108_008", ACTIVE_FROM_SIP),
                ClearingCases.causeInBye("108_009", ACTIVE_FROM_SIP),
                lab(
                                "108_010",
                                "After a REL that overtakes the ACK, the BYE waits for that ACK.",
                                rfc(3261, "15"),
                                Q1912)
                        .in(RINGING)
                        .then(
                                toTrunk(ANM),
                                accepted(),
                                testerReleases(NORMAL_CLEARING),
                                silence(new Span(minimumSilence()), SIP),
                                acknowledgement(),
                                unitHangsUp())
                        .endsIn(IDLE),
                ClearingCases.bearerReleased("108_011", ACTIVE_FROM_SIP));
    }

    private static List<TestCase> autonomous() {
        Check ofNoAnswer = underRfc(causeIs(19));
        Check internalError = underQ1912(is(STATUS_CODE, 500));
        Invitation tooShort = USUAL_INVITE.calling(
                withNumber(answer(SipItems.CALLED), global(NATIONAL, answer(NumberItems.TOO_SHORT.digits()))));
        return List.of(
                lab("1081_01", "When T7 runs out, the call is released both ways.", mapping("7.2.2"), Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE.sent(), seizure(), mark(THE_IAM))
                        .then(onExpiry(
                                TimerItems.T7,
                                THE_IAM,
                                together(
                                        unitReleases(underRfc(causeIs(102))),
                                        refusedWith(is(STATUS_CODE, byRules(484, 504))))))
                        .endsIn(IDLE),
                table(
                        List.of(
                                row(
                                        "after ringing",
                                        sequence(addressComplete(SUBSCRIBER_FREE), mark("the ACM"), ringing())),
                                row("after an early ACM", sequence(addressComplete(NO_INDICATION), mark("the ACM")))),
                        acm -> lab(
                                        "1081_02",
                                        "When T9 runs out, the call is released both ways, with 480.",
                                        mapping("7.2.8"),
                                        Q1912)
                                .variant(acm.name())
                                .selectedIf(yes(Pics.T9))
                                .in(SEIZED)
                                .then(
                                        acm.value(),
                                        onExpiry(
                                                TimerItems.T9,
                                                "the ACM",
                                                together(unitReleases(ofNoAnswer), refused(480))))
                                .endsIn(IDLE)),
                lab("1081_03", "Too few digits to route give 484, and no IAM.", Q1912, mapping("12.2"))
                        .in(IDLE)
                        .then(
                                tooShort.sent(),
                                within(
                                        beyond(Span.of(TimerItems.T35)).plus(REACTION),
                                        refusedWith(underQ1912(is(STATUS_CODE, 484)))),
                                TRUNK_IS_ALIVE)
                        .endsIn(IDLE),
                lab(
                                "1081_04",
                                "An unknown message that demands release gives REL with cause 97, and a final response.",
                                Q764,
                                Q1912)
                        .in(RINGING)
                        .then(
                                unknownMessage(Services.Instruction.RELEASE),
                                together(unitReleases(causeIs(97)), refusedWith(internalError)))
                        .endsIn(IDLE),
                lab(
                                "1081_05",
                                "An unknown parameter that demands release gives REL with cause 99, and a final response.",
                                Q764,
                                Q1912)
                        .in(SEIZED)
                        .then(addressComplete(SUBSCRIBER_FREE, unknownParameter(Services.Instruction.RELEASE)))
                        .then(together(unitReleases(causeIs(99)), refusedWith(internalError)))
                        .endsIn(IDLE),
                ClearingCases.unknownMessageReleases("1081_06", ACTIVE_FROM_SIP),
                lab(
                                "1081_07",
                                "A 200 that is never acknowledged ends in BYE and REL.",
                                mapping("7.1.4"),
                                rfc(3261, "13.3.1.4"))
                        .in(SEIZED)
                        .then(connect(), accepted(), mark("the 200"))
                        .then(onExpiry(
                                SIP_TIMEOUT,
                                SIP_TIMEOUT,
                                "the 200",
                                together(unitHangsUp(), unitReleases(underRfc(causeIs(102))))))
                        .endsIn(IDLE));
    }

    private static TestCase wholeTable(String number, List<Mapping> causes, Condition rules, Rule.Source source) {
        return table(
                causes,
                cause -> lab(
                                number,
                                "A REL before ACM gets RLC, and gives the final response that the table has for its cause.",
                                source)
                        .variant("cause " + cause)
                        .selectedIf(rules)
                        .in(SEIZED)
                        .then(testerReleases(cause.from(), refused(cause.allowed())))
                        .endsIn(IDLE));
    }

    private static TestCase typicalCauses(String number, String statement, State call) {
        return table(
                TYPICAL_CAUSES,
                cause -> lab(number, statement, mapping("7.2.4"), Q1912)
                        .variant("cause " + cause)
                        .in(call)
                        .then(testerReleases(
                                cause,
                                refusedWith(
                                        is(STATUS_CODE, lookUp(cause, Q1912_CAUSE_TO_STATUS, RFC_CAUSE_TO_STATUS)))))
                        .endsIn(IDLE));
    }
}
