package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.system.Bearers.conversation;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.IS_HELD;
import static org.sigcert.catalog.ts186002_4.system.Dialog.UNIT_MAY_HOLD;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitOffers;
import static org.sigcert.catalog.ts186002_4.system.Services.suspension;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.codecs.isup.IsupMessage.RES;
import static org.sigcert.codecs.isup.IsupMessage.SUS;
import static org.sigcert.codecs.sip.SdpFields.DIRECTION;
import static org.sigcert.codecs.sip.SdpFields.SENDRECV;
import static org.sigcert.forms.Condition.yes;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Services;
import org.sigcert.forms.Item;

/** Groups 111, 112, 503 and 603: SUS and RES, from the network and for terminal portability. */
public final class SuspensionCases {
    private static final String THE_SUS = "the SUS";
    private static final Rule.Source PORTABILITY = recalled("Q.733.4");

    private SuspensionCases() {}

    public static List<TestCase> cases() {
        List<TestCase> cases = new ArrayList<>(List.of(
                lab(
                                "111_001",
                                "A SUS from the network does not end the call. The unit may put the media on hold.",
                                mapping("9.1"),
                                Q1912)
                        .in(ACTIVE_FROM_SIP)
                        .then(suspended(true))
                        .endsIn(STILL_ACTIVE),
                expiry("111_002", true, ACTIVE_FROM_SIP),
                lab("111_003", "A REL for a suspended call gives BYE.", mapping("10.2.2"), Q1912)
                        .in(ACTIVE_FROM_SIP)
                        .then(suspended(true), testerReleases(102, unitHangsUp()))
                        .endsIn(IDLE),
                resumption("112_001", true, ACTIVE_FROM_SIP),
                timerStopped("112_002", true, ACTIVE_FROM_SIP),
                lab("112_003", "A RES without a SUS does no harm.", Q764)
                        .in(ACTIVE_FROM_SIP)
                        .then(suspension(RES, true), silence(TRUNK))
                        .endsIn(STILL_ACTIVE)));
        cases.addAll(portability("503", ACTIVE_FROM_SIP));
        cases.addAll(portability("603", ACTIVE_TO_SIP));
        return cases;
    }

    private static List<TestCase> portability(String group, State call) {
        return List.of(
                resumption(group + "_001", false, call),
                expiry(group + "_002", false, call),
                lab(
                                group + "_003",
                                "The notifications that a user has suspended and resumed do no harm.",
                                Q1912,
                                PORTABILITY)
                        .in(call)
                        .then(
                                UNIT_MAY_HOLD,
                                Services.Notice.USER_SUSPENDED.sent(),
                                silence(TRUNK),
                                Services.Notice.USER_RESUMED.sent(),
                                silence(TRUNK))
                        .endsIn(STILL_ACTIVE));
    }

    private static TestCase resumption(String number, boolean byNetwork, State call) {
        return lab(
                        number,
                        "After SUS and RES from " + who(byNetwork)
                                + ", media that were held are taken back, and the parties can speak.",
                        mapping("9.1"),
                        Q1912)
                .in(call)
                .then(suspended(byNetwork), resumed(byNetwork), conversation())
                .endsIn(STILL_ACTIVE);
    }

    private static TestCase timerStopped(String number, boolean byNetwork, State call) {
        return lab(number, "RES stops " + timer(byNetwork).label() + ".", Q764)
                .selectedIf(yes(Pics.SUSPEND_TIMERS))
                .in(call)
                .then(suspended(byNetwork), resumed(byNetwork), silence(beyond(Span.of(timer(byNetwork))), TRUNK))
                .endsIn(STILL_ACTIVE);
    }

    private static TestCase expiry(String number, boolean byNetwork, State call) {
        return lab(
                        number,
                        "When " + timer(byNetwork).label() + " runs out after a SUS from " + who(byNetwork)
                                + ", the call is released both ways.",
                        byNetwork ? Q764 : PORTABILITY,
                        Q1912)
                .selectedIf(yes(Pics.SUSPEND_TIMERS))
                .in(call)
                .then(UNIT_MAY_HOLD, suspension(SUS, byNetwork), mark(THE_SUS))
                .then(onExpiry(timer(byNetwork), THE_SUS, together(unitReleases(), unitHangsUp())))
                .endsIn(IDLE);
    }

    private static Step suspended(boolean byNetwork) {
        return sequence(UNIT_MAY_HOLD, suspension(SUS, byNetwork), silenceBefore(timer(byNetwork), TRUNK));
    }

    private static Step resumed(boolean byNetwork) {
        return sequence(suspension(RES, byNetwork), when(IS_HELD, unitOffers(is(DIRECTION, SENDRECV))));
    }

    private static Item timer(boolean byNetwork) {
        return byNetwork ? TimerItems.T6 : TimerItems.T2;
    }

    private static String who(boolean byNetwork) {
        return byNetwork ? "the network" : "the user";
    }
}
