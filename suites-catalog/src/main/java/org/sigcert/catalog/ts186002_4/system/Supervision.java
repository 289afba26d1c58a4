package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.system.Circuit.CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Circuit.RELATION;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.LOWEST_CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OTHER_CIRCUIT;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.codecs.isup.IsupCircuitFields.RANGE;
import static org.sigcert.codecs.isup.IsupCircuitFields.STATUS;
import static org.sigcert.codecs.isup.IsupCircuitFields.SUPERVISION_TYPE;
import static org.sigcert.codecs.isup.IsupMessage.BLA;
import static org.sigcert.codecs.isup.IsupMessage.BLO;
import static org.sigcert.codecs.isup.IsupMessage.CGB;
import static org.sigcert.codecs.isup.IsupMessage.CGBA;
import static org.sigcert.codecs.isup.IsupMessage.CGU;
import static org.sigcert.codecs.isup.IsupMessage.CGUA;
import static org.sigcert.codecs.isup.IsupMessage.GRA;
import static org.sigcert.codecs.isup.IsupMessage.GRS;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.RSC;
import static org.sigcert.codecs.isup.IsupMessage.UBA;
import static org.sigcert.codecs.isup.IsupMessage.UBL;
import static org.sigcert.codecs.isup.IsupParameter.CIRCUIT_GROUP_SUPERVISION_TYPE;
import static org.sigcert.codecs.isup.IsupParameter.RANGE_AND_STATUS;
import static org.sigcert.forms.Condition.not;

import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.forms.Condition;

/** The ways in which the tester takes circuits out of use, each with its acknowledgement. */
public final class Supervision {
    private static final int MAINTENANCE = 0;
    private static final int HARDWARE = 1;

    private static final Expr.Variable BLOCKED = variable("the kind of blocking in force");
    private static final Expr.Variable GROUP = variable("the first circuit of the group");
    private static final Expr WIDTH = answer(FieldItems.GROUP_RANGE);

    private static final Step ALONE = Lanes.alone("it resets or blocks circuits");

    /** The group ends at the call's circuit where it can, because the circuits above that may not exist. */
    private static final Step CHOOSE_GROUP = sequence(
            ALONE, let(GROUP, LOWEST_CIRCUIT.plus(WIDTH).atMost(CIRCUIT).choose(CIRCUIT.minus(WIDTH), CIRCUIT)));

    private static final Step UNBLOCK = sequence(send(TRUNK, ofGroup(CGU, BLOCKED)), acknowledgedBy(CGUA));

    /** For the recovery. */
    static final Step UNBLOCK_IF_NEED_BE = when(BLOCKED.isSet(), UNBLOCK);

    private Supervision() {}

    /** What takes the circuit from under a call. */
    public enum Loss {
        BY_RSC("RSC"),
        BY_GRS("GRS"),
        BY_CGB("CGB for a hardware failure");

        public final String words;

        Loss(String words) {
            this.words = words;
        }

        /** BICC has no circuits that could fail. */
        public Condition applies() {
            return this == BY_CGB ? not(BICC) : Condition.ALWAYS;
        }

        public Step causing(Step consequence) {
            return switch (this) {
                case BY_RSC -> sequence(ALONE, toTrunk(RSC), together(fromTrunk(RLC), consequence));
                case BY_GRS ->
                    sequence(
                            CHOOSE_GROUP,
                            toTrunk(RELATION.outgoing(GRS, GROUP).with(element(RANGE_AND_STATUS, set(RANGE, WIDTH)))),
                            together(acknowledgedBy(GRA), consequence));
                case BY_CGB -> blocked(HARDWARE, consequence);
            };
        }
    }

    public static Step blockedForMaintenance() {
        return blocked(MAINTENANCE, sequence(SETTLE, silence(SIP)));
    }

    public static Step blockedSingly() {
        return sequence(ALONE, toTrunk(BLO), fromTrunk(BLA), silence(SIP), toTrunk(UBL), fromTrunk(UBA));
    }

    /** The unit may have chosen the second circuit for the call, and then the first is the other one. */
    public static Step otherCircuitReset() {
        Expr other = CIRCUIT.is(OTHER_CIRCUIT).choose(LOWEST_CIRCUIT, OTHER_CIRCUIT);
        return sequence(
                ALONE,
                toTrunk(RELATION.outgoing(RSC, other).remarking("for another circuit")),
                expect(TRUNK, RELATION.incoming(RLC, other)),
                silence(SIP));
    }

    private static Step blocked(int kind, Step consequence) {
        Check ofKind = has(CIRCUIT_GROUP_SUPERVISION_TYPE, is(SUPERVISION_TYPE, kind));
        return sequence(
                CHOOSE_GROUP,
                let(BLOCKED, Expr.of(kind)),
                toTrunk(ofGroup(CGB, Expr.of(kind))),
                together(acknowledgedBy(CGBA, ofKind), consequence),
                named("the circuits are unblocked", UNBLOCK));
    }

    private static Template ofGroup(IsupMessage type, Expr kind) {
        return RELATION.outgoing(type, GROUP)
                .with(
                        element(CIRCUIT_GROUP_SUPERVISION_TYPE, set(SUPERVISION_TYPE, kind)),
                        element(RANGE_AND_STATUS, set(RANGE, WIDTH), set(STATUS, answer(FieldItems.GROUP_STATUS))));
    }

    private static Step acknowledgedBy(IsupMessage type, Check... checks) {
        return expect(
                TRUNK,
                RELATION.incoming(type, GROUP)
                        .with(has(RANGE_AND_STATUS, is(RANGE, WIDTH)))
                        .with(checks));
    }
}
