package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.either;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Services.userData;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.QUIET;
import static org.sigcert.codecs.isup.IsupMessage.FAR;
import static org.sigcert.codecs.isup.IsupMessage.FRJ;
import static org.sigcert.codecs.isup.IsupMessage.USR;
import static org.sigcert.codecs.isup.IsupParameter.FACILITY_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INDICATORS;
import static org.sigcert.codecs.isup.IsupServiceFields.FACILITY;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_3;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;

/** A request for user-to-user service 3, which either party can make. */
public final class UserToUserCases {
    public static final int NOT_PROVIDED = 1;
    public static final int NOT_ESSENTIAL = 2;
    public static final int ESSENTIAL = 3;

    private UserToUserCases() {}

    public static TestCase requestDuringCall(String number, State call) {
        Step request = toTrunk(
                FAR,
                element(FACILITY_INDICATOR, set(FACILITY, 2)),
                element(USER_TO_USER_INDICATORS, set(SERVICE_3, NOT_ESSENTIAL)));
        Step rejected = oneOf(fromTrunk(FRJ)).orAfter(QUIET);
        Rules lateRejection = Rules.INHERITED.with(List.of(Reflex.ignore(TRUNK, incoming(FRJ))));
        return lab(
                        number,
                        "A request for service 3 is rejected or, without the service, ignored. A USR does no harm.",
                        Q1912,
                        recalled("Q.737.1"))
                .in(call)
                .then(judged(
                        lateRejection,
                        request,
                        either(holds(yes(Pics.UUS)), fromTrunk(FRJ), rejected),
                        toTrunk(USR, userData(FieldItems.SERVICE_3_DATA)),
                        silence(SIP)))
                .endsIn(STILL_ACTIVE);
    }
}
