package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.CALL_REJECTED;
import static org.sigcert.catalog.cause.Causes.NO_ANSWER;
import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.USER;
import static org.sigcert.catalog.q788.Capabilities.PC_CW;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Sheet.sheet;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** 2.10: call waiting. */
final class CallWaitingSheets {
    private static final int WAITING_CALL = 0x60;
    private static final Tidings WAITING =
            new Tidings("the notification of a waiting call", UniParts.notification(WAITING_CALL));
    private static final String LAST_RELEASE =
            "The chart draws the last REL from B, but the steps clear from UNI A. The steps rule.";

    private CallWaitingSheets() {}

    static List<Sheet> sheets() {
        return List.of(
                waiting("2.10.1", "a waiting call can be taken")
                        .chart(whileWaiting((active, second) -> flow(
                                active.clearedBy(B), second.answered(), second.communication(), second.clearedBy(C)))),
                waiting("2.10.2", "a waiting call can be rejected")
                        .reading(LAST_RELEASE)
                        .chart(whileWaiting(CallWaitingSheets::rejected)),
                waiting("2.10.3", "a waiting call that is ignored is released")
                        .reading(LAST_RELEASE)
                        .reading(
                                "Which timer expires first decides between Case A and Case B, so the networks are arranged for each in turn.")
                        .chart(ignoredUntil(Expiry.of(B, "waiting", Parameters.PX_T_WAITING)))
                        .or("T9 expires first", ignoredUntil(Expiry.of(C, "T9", Parameters.PX_T9))));
    }

    private static Flow rejected(Call active, Call second) {
        return flow(
                THEN,
                second.called().clearsWith(CALL_REJECTED),
                SO,
                second.rejected(cause(CALL_REJECTED, USER), UniParts.cause(CALL_REJECTED)),
                active.communication(),
                active.clearedBy(A));
    }

    private static Function<Scene, Flow> ignoredUntil(Expiry timer) {
        return whileWaiting((active, second) -> flow(
                second.timedOut(timer, cause(NO_ANSWER, REMOTE_PUBLIC), UniParts.cause(NO_ANSWER)),
                active.communication(),
                active.clearedBy(A)));
    }

    private static Sheet waiting(String id, String aim) {
        return sheet(id, aim)
                .needs(PC_CW)
                .castings(Casting.allRound(3))
                .comb(B)
                .bearers(Bearer.VOICE)
                .capturedOn(it -> it.from() == C);
    }

    /** C calls B, whose one channel is taken by a call from A. */
    private static Function<Scene, Flow> whileWaiting(BiFunction<Call, Call, Flow> ending) {
        return scene -> {
            Call active = scene.call(1, A, B);
            Call second = scene.call(2, C, B)
                    .onAlerting(Carried.inIsup(IsupParts.notification(WAITING_CALL))
                            .deliveredAs(WAITING.byNow().when(scene.hasIsup92(C))));
            return flow(
                    Setting.yes("waiting", "the UNI has call waiting").in(B),
                    Setting.channels(1).in(B),
                    active.established(),
                    active.communication(),
                    second.caller().listensFor(WAITING),
                    second.ringing(),
                    ending.apply(active, second));
        };
    }
}
