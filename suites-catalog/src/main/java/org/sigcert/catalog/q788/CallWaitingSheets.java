package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_CW;
import static org.sigcert.catalog.q788.Causes.CALL_REJECTED;
import static org.sigcert.catalog.q788.Causes.NO_ANSWER;
import static org.sigcert.catalog.q788.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.q788.Causes.USER;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.cases;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.IsupParts.cause;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Network.C;
import static org.sigcert.catalog.q788.Sheet.sheet;

import java.util.List;
import java.util.function.BiFunction;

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
                waiting(
                        "2.10.1",
                        "a waiting call can be taken",
                        (active, second) -> flow(
                                active.clearedBy(B), second.answered(), second.communication(), second.clearedBy(C))),
                waiting(
                                "2.10.2",
                                "a waiting call can be rejected",
                                (active, second) -> flow(
                                        THEN,
                                        second.called().clearsWith(CALL_REJECTED),
                                        SO,
                                        second.rejected(cause(CALL_REJECTED, USER), UniParts.cause(CALL_REJECTED)),
                                        active.communication(),
                                        active.clearedBy(A)))
                        .reading(LAST_RELEASE),
                waiting(
                                "2.10.3",
                                "a waiting call that is ignored is released",
                                (active, second) -> flow(ignored(second), active.communication(), active.clearedBy(A)))
                        .reading(LAST_RELEASE));
    }

    /** Whichever network's timer is the shorter ends the call. */
    private static Flow ignored(Call second) {
        Expiry t9 = Expiry.of(C, "T9", Parameters.PX_T9);
        Expiry supervision = Expiry.of(B, "waiting", Parameters.PX_T_WAITING);
        Part noAnswer = cause(NO_ANSWER, REMOTE_PUBLIC);
        return flow(
                t9.arranged(),
                supervision.arranged(),
                THEN,
                cases(
                        second.circuit().releasedOn(t9, noAnswer),
                        second.circuit().releasedOn(supervision, noAnswer)),
                SO,
                second.caller().isCleared(UniParts.cause(NO_ANSWER)),
                second.called().isCleared());
    }

    private static Sheet waiting(String id, String aim, BiFunction<Call, Call, Flow> ending) {
        return sheet(id, aim)
                .needs(PC_CW)
                .castings(Casting.allRound(3))
                .comb(B)
                .bearers(Bearer.VOICE)
                .capturedOn(it -> it.from() == C)
                .chart(scene -> {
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
                });
    }
}
