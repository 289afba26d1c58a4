package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.cause.Causes.BEYOND_INTERWORKING;
import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underQ1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1902;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.testSystem;
import static org.sigcert.catalog.ts186002_4.system.Bearers.IS_RELEASED;
import static org.sigcert.catalog.ts186002_4.system.Bearers.IS_SET_UP;
import static org.sigcert.catalog.ts186002_4.system.Bearers.RELEASE_OURS;
import static org.sigcert.catalog.ts186002_4.system.Circuit.cause;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reason;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reasonIs;
import static org.sigcert.catalog.ts186002_4.system.Dialog.testerHangsUp;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownMessage;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.rules.Lab;
import org.sigcert.catalog.ts186002_4.system.Services;

/** The clearing of an answered call, which is the same whichever side began it. */
public final class ClearingCases {

    public static final List<Lab.Row<Expr>> CAUSES_IN_REASON = List.of(
            row("the cause of the PIXIT", answer(SipItems.REASON_CAUSE)),
            row("cause 17", Expr.of(17)),
            row("cause 127", Expr.of(127)));

    private ClearingCases() {}

    public static TestCase releaseGivesBye(String number, State call) {
        return table(
                List.of(16, 31, 41, 102),
                cause -> lab(
                                number,
                                "A REL after answer gets RLC and gives BYE, whatever its cause.",
                                mapping("10.2"),
                                Q1912)
                        .variant("cause " + cause)
                        .in(call)
                        .then(testerReleases(cause, unitHangsUp()))
                        .endsIn(IDLE));
    }

    public static TestCase causeInBye(String number, State call) {
        return table(
                List.of(16, 41),
                cause -> lab(number, "The BYE has the cause of the REL in its Reason header.", rfc(3326, "2"), Q1912)
                        .variant("cause " + cause)
                        .selectedIf(yes(Pics.REASON))
                        .in(call)
                        .then(testerReleases(cause, unitHangsUp(reasonIs(cause))))
                        .endsIn(IDLE));
    }

    public static TestCase byeGivesRelease(String number, State call) {
        Check location = underQ1912(has(CAUSE_INDICATORS, is(LOCATION, BEYOND_INTERWORKING)));
        return lab(number, "A BYE gets 200 and gives REL with cause 16.", mapping("10.1"), Q1912)
                .in(call)
                .then(testerHangsUp(unitReleases(
                        causeIs(NORMAL_CLEARING), Check.routine(causeIs(answer(FieldItems.CAUSE_OF_BYE))), location)))
                .endsIn(IDLE);
    }

    public static TestCase reasonInBye(String number, State call) {
        return table(
                CAUSES_IN_REASON,
                cause -> lab(
                                number,
                                "The cause in the Reason header of a BYE is that of the REL.",
                                mapping("7.2.3"),
                                rfc(3326, "2"),
                                Q1912)
                        .variant(cause.name())
                        .selectedIf(yes(Pics.REASON))
                        .in(call)
                        .then(testerHangsUp(unitReleases(causeIs(cause.value())), reason(cause.value())))
                        .endsIn(IDLE));
    }

    public static TestCase collision(String number, State call) {
        return lab(number, "A REL that crosses the unit's own gets RLC.", Q764)
                .in(call)
                .then(testerHangsUp(sequence(
                        fromTrunk(REL), toTrunk(REL, cause(Expr.of(NORMAL_CLEARING))), toTrunk(RLC), fromTrunk(RLC))))
                .endsIn(IDLE);
    }

    public static TestCase bearerReleased(String number, State call) {
        return lab(number, "The BICC bearer is released with the call.", Q1902, testSystem("4.3.2.3.1"))
                .selectedIf(BICC)
                .in(call)
                .then(IS_SET_UP, testerReleases(NORMAL_CLEARING, unitHangsUp()), RELEASE_OURS, IS_RELEASED)
                .endsIn(State.named("the idle state"));
    }

    public static TestCase unknownMessageReleases(String number, State call) {
        return lab(number, "An unknown message that demands release gives REL with cause 97, and BYE.", Q764, Q1912)
                .in(call)
                .then(unknownMessage(Services.Instruction.RELEASE), together(unitReleases(causeIs(97)), unitHangsUp()))
                .endsIn(IDLE);
    }
}
