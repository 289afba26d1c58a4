package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underQ1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.accepted;
import static org.sigcert.catalog.ts186002_4.system.FromSip.acknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.circuitFreed;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Supervision.blockedForMaintenance;
import static org.sigcert.catalog.ts186002_4.system.Supervision.blockedSingly;
import static org.sigcert.catalog.ts186002_4.system.Supervision.otherCircuitReset;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitAbandons;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitCancels;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.RSC;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.forms.Condition.not;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.system.Supervision;

/** Groups 110 and 309: reset and blocking. */
public final class SupervisionCases {
    private static final String STATUS_READING =
            "The lab knows Q.1912.5 to give 500 after a reset, and specifications that are based on it to give 480. Both are accepted.";

    private SupervisionCases() {}

    public static List<TestCase> cases() {
        Step refusal = refusedWith(underQ1912(is(STATUS_CODE, 500, 480)));
        Step lateBye = sequence(SETTLE, silence(new Span(minimumSilence()), SIP), acknowledgement(), unitHangsUp());
        State unacknowledged = State.named("a call from SIP whose 200 is not yet acknowledged")
                .reachedBy(RINGING.preamble(), toTrunk(ANM), accepted());
        List<TestCase> cases = new ArrayList<>();
        for (Supervision.Loss loss : Supervision.Loss.values()) {
            int before = 3 * List.of(Supervision.Loss.values()).indexOf(loss);
            cases.add(table(
                    List.of(row("after an early ACM", ADDRESS_COMPLETE), row("while it rings", RINGING)),
                    call -> lost("110", before + 1, loss, "ends a call that is not answered with a final response")
                            .variant(call.name())
                            .reading(STATUS_READING)
                            .in(call.value())
                            .then(loss.causing(refusal))
                            .endsIn(IDLE)));
            cases.add(lost("110", before + 2, loss, "ends an answered call with BYE")
                    .in(ACTIVE_FROM_SIP)
                    .then(loss.causing(unitHangsUp()))
                    .endsIn(IDLE));
            cases.add(lost("110", before + 3, loss, "gives BYE only once the 200 is acknowledged")
                    .in(unacknowledged)
                    .then(loss.causing(NOTHING), lateBye)
                    .endsIn(IDLE));
            cases.add(lost("309", before + 1, loss, "cancels an INVITE that has had only 100")
                    .in(INVITED)
                    .then(loss.causing(unitCancels()))
                    .endsIn(IDLE));
            cases.add(lost("309", before + 2, loss, "ends a call that rings")
                    .in(ALERTED)
                    .then(loss.causing(unitAbandons()))
                    .endsIn(IDLE));
            cases.add(lost("309", before + 3, loss, "ends an answered call with BYE")
                    .in(ACTIVE_TO_SIP)
                    .then(loss.causing(unitHangsUp()))
                    .endsIn(IDLE));
        }
        cases.addAll(harmless("110", ACTIVE_FROM_SIP));
        cases.addAll(harmless("309", ACTIVE_TO_SIP));
        cases.add(lab(
                        "110_013",
                        "RSC before any backward message gets RLC, and the call is tried again or refused.",
                        Q764,
                        mapping("11.1"))
                .in(SEIZED)
                .then(Lanes.alone("it resets a circuit"), toTrunk(RSC))
                .then(circuitFreed(
                        oneOf(sequence(seizure(), testerReleases(NORMAL_CLEARING, refusedWith())), refusedWith())))
                .endsIn(IDLE));
        return cases;
    }

    private static List<TestCase> harmless(String group, State call) {
        return List.of(
                lab(group + "_010", "CGB for maintenance gets CGBA, and leaves the call alone.", mapping("11.2"), Q764)
                        .in(call)
                        .then(blockedForMaintenance())
                        .endsIn(STILL_ACTIVE),
                lab(group + "_011", "BLO gets BLA, and leaves the call alone.", mapping("11.2"), Q764)
                        .selectedIf(not(BICC))
                        .in(call)
                        .then(blockedSingly())
                        .endsIn(STILL_ACTIVE),
                lab(
                                group + "_012",
                                "RSC for another circuit gets RLC, and leaves the call alone.",
                                mapping("11.1"),
                                Q764)
                        .in(call)
                        .then(otherCircuitReset())
                        .endsIn(STILL_ACTIVE));
    }

    private static CaseBuilder lost(String group, int number, Supervision.Loss loss, String effect) {
        return lab(
                        group + "_00" + number,
                        loss.words + " is acknowledged, and " + effect + ".",
                        mapping("11.1 and 11.2"),
                        rfc(3261, "9.1 and 15"),
                        Q1912)
                .selectedIf(loss.applies());
    }
}
