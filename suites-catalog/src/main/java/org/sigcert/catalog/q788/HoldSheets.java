package org.sigcert.catalog.q788;

import static org.sigcert.catalog.cause.Causes.REMOTE_PUBLIC;
import static org.sigcert.catalog.cause.Causes.TIMER_EXPIRY;
import static org.sigcert.catalog.q788.Capabilities.PC_HOLD;
import static org.sigcert.catalog.q788.Capabilities.PC_TP;
import static org.sigcert.catalog.q788.Flow.Joint.SO;
import static org.sigcert.catalog.q788.Flow.Joint.THEN;
import static org.sigcert.catalog.q788.Flow.flow;
import static org.sigcert.catalog.q788.Network.A;
import static org.sigcert.catalog.q788.Network.B;
import static org.sigcert.catalog.q788.Part.carrying;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.catalog.q788.Sheet.sheet;
import static org.sigcert.codecs.dss1.Dss1Message.HOLD;
import static org.sigcert.codecs.dss1.Dss1Message.HOLD_ACKNOWLEDGE;
import static org.sigcert.codecs.dss1.Dss1Message.RESUME;
import static org.sigcert.codecs.dss1.Dss1Message.RESUME_ACKNOWLEDGE;
import static org.sigcert.codecs.dss1.Dss1Message.RETRIEVE;
import static org.sigcert.codecs.dss1.Dss1Message.RETRIEVE_ACKNOWLEDGE;
import static org.sigcert.codecs.dss1.Dss1Message.SUSPEND;
import static org.sigcert.codecs.dss1.Dss1Message.SUSPEND_ACKNOWLEDGE;

import java.util.List;
import java.util.function.BiFunction;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;

/** 2.11 and 2.12: call hold and terminal portability. */
final class HoldSheets {
    private static final int REMOTE_HOLD = 0x79;
    private static final int REMOTE_RETRIEVAL = 0x7a;
    private static final int USER_SUSPENDED = 0;
    private static final int USER_RESUMED = 1;
    private static final Part BY_SUBSCRIBER =
            with(IsupParameter.SUSPEND_RESUME_INDICATORS, is(IsupFields.NETWORK_INITIATED, 0));
    private static final Part IDENTITY = carrying(Dss1Element.CALL_IDENTITY, "3738");

    private HoldSheets() {}

    static List<Sheet> hold() {
        return List.of(
                held(
                                "2.11.1",
                                "a call can be held and retrieved before answer",
                                A,
                                (scene, call) -> flow(
                                        call.ringing(),
                                        holds(call, A),
                                        retrieves(call, A),
                                        call.answered(),
                                        call.communication(),
                                        call.clearedBy(A)))
                        .reading(
                                "The path is not through before answer, so the held state is shown by HOLD ACKNOWLEDGE alone."),
                held(
                                "2.11.2",
                                "a call that is held before answer can be cleared",
                                A,
                                (scene, call) -> flow(call.ringing(), holds(call, A), call.clearedBy(A)))
                        .reading(
                                "The path is not through before answer, so the held state is shown by HOLD ACKNOWLEDGE alone."),
                held("2.11.3", "either user can hold and retrieve an active call", B, HoldSheets::byBoth),
                held(
                        "2.11.4",
                        "the user who holds a call can clear it",
                        A,
                        (scene, call) -> flow(active(call), holds(call, A), isHeld(call, A), call.clearedBy(A))),
                held(
                        "2.11.5",
                        "the user who is held can clear the call",
                        A,
                        (scene, call) -> flow(active(call), holds(call, A), isHeld(call, A), call.clearedBy(B))));
    }

    private static Flow byBoth(Scene scene, Call call) {
        return flow(
                active(call),
                flow(holds(call, A), isHeld(call, A), retrieves(call, A), call.communication())
                        .when(!scene.isComb()),
                holds(call, B),
                isHeld(call, B),
                retrieves(call, B),
                call.communication(),
                flow(
                                holds(call, A),
                                holds(call, B),
                                retrieves(call, A),
                                isHeld(call, B),
                                retrieves(call, B),
                                call.communication())
                        .when(!scene.isComb()),
                call.clearedBy(A));
    }

    private static Sheet held(String id, String aim, Network isup92InComb, BiFunction<Scene, Call, Flow> drawing) {
        return sheet(id, aim)
                .needs(PC_HOLD)
                .comb(isup92InComb)
                .bearers(Bearer.VOICE)
                .chart(scene -> drawing.apply(scene, scene.call(A, B)));
    }

    static Flow active(Call call) {
        return flow(call.established(), call.communication());
    }

    static Flow holds(Call call, Network served) {
        Terminal terminal = call.at(served);
        return flow(
                THEN,
                terminal.sends(HOLD),
                terminal.receives(HOLD_ACKNOWLEDGE),
                SO,
                call.notifiedBy(served, REMOTE_HOLD));
    }

    static Flow retrieves(Call call, Network served) {
        Terminal terminal = call.at(served);
        return flow(
                THEN,
                terminal.sends(RETRIEVE),
                terminal.receives(RETRIEVE_ACKNOWLEDGE),
                SO,
                call.notifiedBy(served, REMOTE_RETRIEVAL));
    }

    static Flow isHeld(Call call, Network served) {
        return Questions.noCommunication(served, served, call.otherEnd(served));
    }

    static List<Sheet> portability() {
        return List.of(
                sheet("2.12.1", "either user can suspend and resume a call")
                        .needs(PC_TP)
                        .comb()
                        .chart(HoldSheets::movedByBoth),
                sheet("2.12.2", "T2 ends a suspended call").needs(PC_TP).comb().chart(HoldSheets::neverResumed));
    }

    /** A resumed call has a new call reference. */
    private static Flow movedByBoth(Scene scene) {
        Call call = scene.call(A, B);
        Circuit circuit = call.circuit();
        Terminal movedA = Terminal.calling(A, 2);
        Terminal movedB = Terminal.calling(B, 2);
        return flow(
                active(call),
                suspends(call.caller(), circuit, call.called()),
                resumes(movedA, circuit, call.called()),
                call.communication(),
                suspends(call.called(), circuit, movedA),
                resumes(movedB, circuit, movedA),
                call.communication(),
                new Call(scene, movedA, movedB, circuit).clearedBy(A));
    }

    private static Flow neverResumed(Scene scene) {
        Call call = scene.call(A, B);
        Expiry t2 = Expiry.of(A, "T2", Parameters.PX_T2);
        return flow(
                t2.arranged(),
                active(call),
                suspends(call.caller(), call.circuit(), call.called()),
                THEN,
                call.circuit().releasedOn(t2, IsupParts.cause(TIMER_EXPIRY, REMOTE_PUBLIC)),
                SO,
                call.called().isCleared());
    }

    private static Flow suspends(Terminal served, Circuit circuit, Terminal remote) {
        return flow(
                THEN,
                served.sends(SUSPEND, IDENTITY),
                served.receives(SUSPEND_ACKNOWLEDGE),
                SO,
                circuit.sentBy(served.network(), Signalling.of(IsupMessage.SUS, BY_SUBSCRIBER)),
                SO,
                remote.isNotified(USER_SUSPENDED));
    }

    private static Flow resumes(Terminal served, Circuit circuit, Terminal remote) {
        return flow(
                THEN,
                served.begins(RESUME, IDENTITY),
                served.receives(RESUME_ACKNOWLEDGE),
                SO,
                circuit.sentBy(served.network(), Signalling.of(IsupMessage.RES, BY_SUBSCRIBER)),
                SO,
                remote.isNotified(USER_RESUMED));
    }
}
